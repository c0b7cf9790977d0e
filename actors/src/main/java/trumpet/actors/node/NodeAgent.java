package trumpet.actors.node;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.LongAdder;
import org.apache.pekko.actor.typed.ActorRef;
import org.apache.pekko.actor.typed.ActorSystem;
import org.apache.pekko.actor.typed.Behavior;
import org.apache.pekko.actor.typed.DispatcherSelector;
import org.apache.pekko.actor.typed.javadsl.AbstractBehavior;
import org.apache.pekko.actor.typed.javadsl.ActorContext;
import org.apache.pekko.actor.typed.javadsl.Behaviors;
import org.apache.pekko.actor.typed.javadsl.Receive;
import org.apache.pekko.cluster.ClusterEvent;
import org.apache.pekko.cluster.MemberStatus;
import org.apache.pekko.cluster.typed.Cluster;
import org.apache.pekko.cluster.typed.ClusterSingleton;
import org.apache.pekko.cluster.typed.SingletonActor;
import org.apache.pekko.cluster.typed.Subscribe;
import org.jspecify.annotations.Nullable;
import trumpet.actors.Host;
import trumpet.actors.Outcome;
import trumpet.actors.RunRequest;
import trumpet.actors.cluster.Hardware;
import trumpet.actors.cluster.PekkoSettings;
import trumpet.actors.codec.WireCodec;
import trumpet.actors.storage.Disk;
import trumpet.actors.supervisor.RunSupervisor;
import trumpet.actors.supervisor.WaitNotice;
import trumpet.actors.transport.Transport;
import trumpet.proto.Wire;

/**
 * The top actor of a node. It keeps the supervisor informed, and gives each generation of the run a fresh patch
 * manager.
 */
public final class NodeAgent extends AbstractBehavior<NodeAgent.Message> {
    /** What an agent receives. */
    public sealed interface Message {}

    /** The run that this node's user wants. */
    public record Submit(RunRequest request) implements Message {}

    /** What the user wants of a running node. */
    public enum UserRequest implements Message {
        STOP_RUN,
        LEAVE
    }

    private record Received(Transport.Delivery delivery) implements Message {}

    /** The result of trying the run's directory. The objection is empty if the node can take part. */
    private record Answer(long invitation, String objection) implements Message {}

    private record MemberRemoved(Wire.NodeId node) implements Message {}

    private enum Internal implements Message {
        GREET,
        PATCH_MANAGER_STOPPED
    }

    private static final Duration GREETING_INTERVAL = Duration.ofMillis(250);

    private final Host host;
    private final CompletableFuture<Outcome> outcome;
    private final Transport transport;
    private final ActorRef<Wire.Hello> supervisor;
    private final Wire.Hello.Builder hello = Wire.Hello.newBuilder();
    private final LongAdder activity = new LongAdder();
    private final WaitNotice idleness = new WaitNotice();
    private final long firstCpuNanos = cpuNanos();
    private long lastCpuNanos;
    private long lastVitalsNanos;
    private long generation;
    private @Nullable RunRequest request;
    private @Nullable ActorRef<PatchManager.Message> patchManager;
    /** The newest assignment. It waits here until the last patch manager has stopped and freed its memory. */
    private Transport.@Nullable Delivery assignment;

    public static Behavior<Message> create(Host host, int threads, CompletableFuture<Outcome> outcome) {
        return Behaviors.setup(context -> Behaviors.withTimers(timers -> {
            timers.startTimerWithFixedDelay(Internal.GREET, GREETING_INTERVAL);
            return new NodeAgent(context, host, threads, outcome);
        }));
    }

    private NodeAgent(ActorContext<Message> context, Host host, int threads, CompletableFuture<Outcome> outcome) {
        super(context);
        this.host = host;
        this.outcome = outcome;
        ActorSystem<?> system = context.getSystem();
        ActorRef<Message> self = context.getSelf();
        boolean clustered = system.address().hasGlobalScope();
        Wire.NodeId id = clustered
                ? Transport.idOf(Cluster.get(system).selfMember().uniqueAddress())
                : Wire.NodeId.getDefaultInstance();
        transport = new Transport(context, id, delivery -> self.tell(new Received(delivery)));
        hello.setNode(id).setThreads(threads).setHeapBytes(Runtime.getRuntime().maxMemory());
        hello.setHardware(Hardware.here());
        if (clustered) {
            supervisor = ClusterSingleton.get(system)
                    .init(SingletonActor.of(RunSupervisor.create(host, transport), "supervisor"));
            Cluster.get(system)
                    .subscriptions()
                    .tell(Subscribe.create(
                            context.messageAdapter(
                                    ClusterEvent.MemberRemoved.class,
                                    event -> new MemberRemoved(
                                            Transport.idOf(event.member().uniqueAddress()))),
                            ClusterEvent.MemberRemoved.class));
        } else {
            supervisor = context.spawn(RunSupervisor.create(host, transport), "supervisor");
        }
    }

    @Override
    public Receive<Message> createReceive() {
        return newReceiveBuilder()
                .onMessage(Received.class, received -> read(received.delivery()))
                .onMessage(Submit.class, submit -> {
                    request = submit.request();
                    return greet(hello.setKnowsRun(true));
                })
                .onMessage(
                        Answer.class,
                        answer -> greet(hello.setInvitation(answer.invitation()).setObjection(answer.objection())))
                .onMessageEquals(UserRequest.STOP_RUN, this::stopRun)
                .onMessageEquals(UserRequest.LEAVE, this::leave)
                .onMessageEquals(Internal.GREET, this::greetWithVitals)
                .onMessageEquals(Internal.PATCH_MANAGER_STOPPED, this::startPatchManager)
                .onMessage(MemberRemoved.class, removed -> {
                    transport.forget(removed.node());
                    return this;
                })
                .build();
    }

    private Behavior<Message> greet(Wire.Hello.Builder news) {
        supervisor.tell(news.build());
        return this;
    }

    private Behavior<Message> greetWithVitals() {
        if (!hello.getKnowsRun() && isMember()) {
            idleness.on("a run: start trumpet run or resume with this cluster", host::tell);
        }
        Runtime runtime = Runtime.getRuntime();
        long cpuNanos = cpuNanos();
        long now = System.nanoTime();
        double load = lastVitalsNanos == 0 ? 0 : (double) (cpuNanos - lastCpuNanos) / (double) (now - lastVitalsNanos);
        lastCpuNanos = cpuNanos;
        lastVitalsNanos = now;
        return greet(hello.setActivity(activity.sum())
                .setBytesSent(transport.bytesSent())
                .setUsedHeapBytes(runtime.totalMemory() - runtime.freeMemory())
                .setLoad(0.8 * hello.getLoad() + 0.2 * load)
                .setCpuSeconds((cpuNanos - firstCpuNanos) / 1e9));
    }

    private static long cpuNanos() {
        return ProcessHandle.current()
                .info()
                .totalCpuDuration()
                .orElse(Duration.ZERO)
                .toNanos();
    }

    private Behavior<Message> stopRun() {
        if (!isMember() && generation == 0) {
            outcome.complete(new Outcome(Outcome.Status.STOPPED, "stopped on request, before this node had joined"));
        }
        return greet(hello.setStop(true));
    }

    private boolean isMember() {
        ActorSystem<?> system = getContext().getSystem();
        return !system.address().hasGlobalScope()
                || !Cluster.get(system).selfMember().status().equals(MemberStatus.removed());
    }

    private Behavior<Message> leave() {
        if (!hello.getKnowsRun()) {
            outcome.complete(new Outcome(Outcome.Status.LEFT, "this node held no patches"));
        }
        return greet(hello.setLeaving(true));
    }

    private Behavior<Message> read(Transport.Delivery delivery) {
        Wire.Envelope envelope = delivery.envelope();
        if (envelope.hasDismissal()) {
            transport.send(
                    delivery.from(),
                    Wire.Envelope.newBuilder()
                            .setShutdown(Wire.Signal.getDefaultInstance())
                            .build());
            outcome.complete(WireCodec.decode(envelope.getDismissal()));
        } else if (envelope.hasRequestWanted()) {
            transport.send(
                    delivery.from(),
                    Wire.Envelope.newBuilder()
                            .setRequest(WireCodec.encode(requireNonNull(request)))
                            .build());
        } else if (envelope.hasInvitation()) {
            answer(envelope.getInvitation());
        } else if (envelope.hasAssignment() && envelope.getGeneration() > generation) {
            generation = envelope.getGeneration();
            assignment = delivery;
            if (patchManager == null) {
                return startPatchManager();
            }
            getContext().stop(patchManager);
        } else if (envelope.getGeneration() == generation && patchManager != null && assignment == null) {
            patchManager.tell(new PatchManager.Received(envelope));
        }
        return this;
    }

    /** The directory is tried on another thread, since a mount can hang. */
    private void answer(Wire.Invitation invitation) {
        RunRequest invited = WireCodec.decode(invitation.getRequest());
        ActorRef<Message> self = getContext().getSelf();
        if (request != null && !WireCodec.encode(request).equals(invitation.getRequest())) {
            self.tell(new Answer(
                    invitation.getNumber(), "the cluster is at work on another run, in " + invited.directory()));
            return;
        }
        request = invited;
        hello.setKnowsRun(true);
        getContext()
                .getSystem()
                .dispatchers()
                .lookup(DispatcherSelector.blocking())
                .execute(() -> self.tell(new Answer(invitation.getNumber(), objectionTo(invited))));
    }

    private String objectionTo(RunRequest run) {
        try {
            host.enter(run);
            return "";
        } catch (IOException | RuntimeException e) {
            return "it cannot use " + run.directory() + " (" + (e instanceof IOException io ? Disk.describe(io) : e)
                    + "); every node must be able to write there, on a shared file system";
        }
    }

    private Behavior<Message> startPatchManager() {
        patchManager = null;
        if (assignment != null) {
            NodeAssignment next = new NodeAssignment(
                    host,
                    transport,
                    assignment.from(),
                    generation,
                    assignment.envelope().getAssignment(),
                    hello.getThreads(),
                    activity);
            patchManager =
                    getContext().spawn(PatchManager.create(next), "patches-" + generation, PekkoSettings.SUPERVISION);
            getContext().watchWith(patchManager, Internal.PATCH_MANAGER_STOPPED);
            assignment = null;
        }
        return this;
    }
}
