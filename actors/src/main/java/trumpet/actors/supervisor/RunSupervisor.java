package trumpet.actors.supervisor;

import java.io.IOException;
import java.nio.file.FileAlreadyExistsException;
import java.time.Duration;
import java.time.Instant;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.apache.pekko.actor.typed.ActorRef;
import org.apache.pekko.actor.typed.Behavior;
import org.apache.pekko.actor.typed.javadsl.AbstractBehavior;
import org.apache.pekko.actor.typed.javadsl.ActorContext;
import org.apache.pekko.actor.typed.javadsl.Behaviors;
import org.apache.pekko.actor.typed.javadsl.Receive;
import org.jspecify.annotations.Nullable;
import trumpet.actors.Host;
import trumpet.actors.Outcome;
import trumpet.actors.RunOutput;
import trumpet.actors.RunRequest;
import trumpet.actors.cluster.Hardware;
import trumpet.actors.cluster.PekkoSettings;
import trumpet.actors.failure.Failures;
import trumpet.actors.failure.Supervision;
import trumpet.actors.storage.CheckpointStore;
import trumpet.actors.storage.Fence;
import trumpet.actors.transport.Transport;
import trumpet.evolution.Snapshot;
import trumpet.evolution.StepControl;
import trumpet.proto.Wire;

/**
 * The singleton that keeps a run going. Whenever the nodes change or something breaks, it starts a new generation from
 * the newest checkpoint. It needs nothing but the run directory and the nodes' greetings, so it can move to any node.
 */
public final class RunSupervisor extends AbstractBehavior<RunSupervisor.Message> {
    /** What a supervisor receives. */
    public sealed interface Message {}

    record Received(Transport.Delivery delivery) implements Message {}

    record Event(long generation, GenerationEvent event) implements Message {}

    private record Greeting(Wire.Hello hello) implements Message {}

    private enum Internal implements Message {
        REVIEW,
        WRITER_STOPPED
    }

    /** How a run ended, while its writers are still stopping. */
    private record Ending(Outcome outcome, @Nullable Snapshot closing) {}

    private static final Duration REVIEW_INTERVAL = Duration.ofMillis(500);

    private final Host host;
    private final Transport transport;
    private final KnownNodes knownNodes = new KnownNodes();
    private final Duration joinTimeout;
    private final Admission admission;
    private final WaitNotice wait = new WaitNotice();
    private final WaitNotice waitForNodes = new WaitNotice();

    private final Set<String> warned = new HashSet<>();

    /** Where faults have occurred since the last checkpoint. A second one in the same place ends the run. */
    private final Set<String> placesOfFaults = new HashSet<>();

    private @Nullable Fence fence;
    private @Nullable GenerationContext generationContext;
    private RunOutput.@Nullable Progress progress;
    private @Nullable Ending ending;
    private @Nullable Shutdown shutdown;
    private int stoppingWriters;

    /** False once a wrong forecast of a regrid has cost a roll-back. */
    private boolean trustsForecasts = true;

    /** Greetings are all that reaches it from other nodes directly; envelopes come through the transport. */
    public static Behavior<Wire.Hello> create(Host host, Transport transport) {
        return Behaviors.setup(singleton -> {
            ActorRef<Message> supervisor = singleton.spawn(
                    Behaviors.<Message>setup(context -> Behaviors.withTimers(timers -> {
                        timers.startTimerWithFixedDelay(Internal.REVIEW, REVIEW_INTERVAL);
                        return new RunSupervisor(context, host, transport);
                    })),
                    "run",
                    PekkoSettings.SUPERVISION);
            transport.registerSupervisor(delivery -> supervisor.tell(new Received(delivery)));
            return Behaviors.receiveMessage(hello -> {
                supervisor.tell(new Greeting(hello));
                return Behaviors.same();
            });
        });
    }

    private RunSupervisor(ActorContext<Message> context, Host host, Transport transport) {
        super(context);
        this.host = host;
        this.transport = transport;
        joinTimeout = context.getSystem().settings().config().getDuration(PekkoSettings.JOIN_TIMEOUT_KEY);
        admission = new Admission(transport, knownNodes, joinTimeout);
    }

    @Override
    public Receive<Message> createReceive() {
        return newReceiveBuilder()
                .onAnyMessage(message -> {
                    try {
                        handle(message);
                    } catch (IOException | RuntimeException | Error e) {
                        survive(e);
                    }
                    if (ending != null && shutdown == null && stoppingWriters == 0) {
                        shutdown = new Shutdown(transport, conclude(ending), knownNodes.present());
                    }
                    return shutdown != null && shutdown.finishIfDone() ? Behaviors.ignore() : this;
                })
                .build();
    }

    /** This actor outlives its own exceptions, since no other could then roll back or write the summary. */
    private void survive(Throwable thrown) {
        Wire.Failure failure = Failures.of(thrown, "the supervisor");
        if (thrown instanceof StepControl.UnforeseenRegridException) {
            notice(thrown.getMessage() + "; rolling back to the last checkpoint, and pausing for every later regrid");
            trustsForecasts = false;
            endGeneration();
        } else if (failure.getKind() == Wire.Failure.Kind.STORAGE) {
            recover(failure);
        } else {
            if (!Supervision.isExplained(thrown)) {
                getContext().getLog().error("the run supervisor failed", thrown);
            }
            end(new Outcome(Outcome.Status.FAILED, failure.getCause()), null);
        }
    }

    private void handle(Message message) throws IOException {
        if (message instanceof Received received) {
            read(received.delivery());
        } else if (message instanceof Event event) {
            if (generationContext != null && event.generation() == generationContext.fence.generation()) {
                if (event.event().equals(GenerationEvent.Saved.CHECKPOINT)) {
                    placesOfFaults.clear();
                }
                generationContext.generation.handle(event.event());
            }
        } else if (message instanceof Greeting greeting) {
            knownNodes.greet(greeting.hello());
        } else if (message.equals(Internal.WRITER_STOPPED)) {
            stoppingWriters--;
        } else if (generationContext != null) {
            review(generationContext);
        }
        if (generationContext != null) {
            finishIfOver(generationContext);
        } else if (stoppingWriters > 0) {
            wait.on("writes to the run directory to end", host::tell);
        } else if (ending == null && !knownNodes.isDismissed(transport.self())) {
            startIfPossible();
        }
    }

    private void read(Transport.Delivery delivery) throws IOException {
        Wire.Envelope envelope = delivery.envelope();
        if (envelope.hasShutdown() && shutdown != null) {
            shutdown.answered(delivery.from());
        } else if (envelope.hasRequest()) {
            admission.learn(envelope.getRequest());
        } else if (generationContext != null && envelope.getGeneration() == generationContext.fence.generation()) {
            if (envelope.hasFailure()) {
                fail(generationContext, envelope.getFailure());
            } else {
                generationContext.generation.read(delivery.from(), envelope);
            }
        }
    }

    private void startIfPossible() throws IOException {
        admit(List.of());
        RunRequest request = admission.request().orElse(null);
        if (request == null || knownNodes.isDismissed(transport.self()) || !hasAllAnswers()) {
            return;
        }
        wait.end();
        if (fence != null && !fence.isCurrent()) {
            giveWay();
            return;
        }
        Fence latest = Fence.latest(request.directory());
        if (!latest.belongsTo(request.launch()) && knownNodes.workers().size() < request.minNodes()) {
            awaitNodes(request.minNodes());
            return;
        }
        boolean takingOver = fence == null;
        try {
            fence = latest.next(request.launch());
        } catch (FileAlreadyExistsException e) {
            // Another supervisor was quicker. The next check of the fence decides which of the two goes on.
            return;
        }
        if (takingOver && fence.recoveries() > latest.recoveries()) {
            notice("lost the supervisor's node; rolling back to the last checkpoint");
        }
        Hardware.warnings(knownNodes.workers()).stream().filter(warned::add).forEach(this::notice);
        generationContext = new GenerationContext(
                getContext(),
                host,
                request,
                fence,
                new WorkerNodes(transport, fence.generation(), knownNodes.workers()),
                this::notice,
                trustsForecasts);
    }

    /** Invites the nodes that have joined, and dismisses those that cannot take part or want to leave. */
    private void admit(List<Wire.NodeId> holdersOfPatches) {
        knownNodes.refresh(getContext().getSystem(), transport.self());
        admission.invite();
        admission.turnAway(this::notice);
        admission.dismissLeavers(holdersOfPatches);
    }

    /** Whether every node is known to be able to use the run directory. If none is, the run fails. */
    private boolean hasAllAnswers() {
        if (!knownNodes.isSettled()) {
            wait.on("every member of the cluster to answer or be removed", host::tell);
            return false;
        }
        if (!admission.awaited().isEmpty()) {
            wait.on("the run directory to be tried by " + String.join(" and ", admission.awaited()), host::tell);
            return false;
        }
        admission.generalObjection().ifPresent(why -> end(new Outcome(Outcome.Status.FAILED, why), null));
        return ending == null
                && knownNodes.admitted().size() == knownNodes.present().size();
    }

    /** The timeout counts from the last change in the number of nodes. */
    private void awaitNodes(int needed) {
        String nodes = needed + " nodes (cluster.min-nodes), of which "
                + knownNodes.workers().size() + " joined";
        Duration length = waitForNodes.on(nodes, this::notice);
        if (mustStop()) {
            end(new Outcome(Outcome.Status.STOPPED, stopMessage() + ", while waiting for " + nodes), null);
        } else if (length.compareTo(joinTimeout) >= 0) {
            end(new Outcome(Outcome.Status.FAILED, "waited in vain (cluster.join-timeout) for " + nodes), null);
        }
    }

    private void giveWay() {
        endGeneration();
        admission.dismiss(
                transport.self(), new Outcome(Outcome.Status.REMOVED, "the run has gone on under another supervisor"));
    }

    private void review(GenerationContext current) throws IOException {
        if (!current.fence.isCurrent()) {
            giveWay();
            return;
        }
        Generation generation = current.generation;
        admit(generation.workers.ids());
        List<String> lost = generation.workers.ids().stream()
                .filter(node -> !knownNodes.isMember(node))
                .map(Transport::hostAndPort)
                .toList();
        if (!lost.isEmpty()) {
            notice("lost " + String.join(" and ", lost) + "; rolling back to the last checkpoint");
            endGeneration();
            return;
        }
        Set<Wire.NodeId> wanted =
                knownNodes.workers().stream().map(Wire.Hello::getNode).collect(Collectors.toSet());
        if (mustStop() || !wanted.equals(Set.copyOf(generation.workers.ids()))) {
            generation.windDown();
        }
        RunOutput.Progress now = generation.progress(knownNodes);
        generation.write(output -> output.report(now));
        generation.workers.tellAll(Wire.Envelope.newBuilder().setInquiry(Wire.Signal.getDefaultInstance()));
        if (current.watchdog.isStalled(knownNodes.activity(), !knownNodes.isAllReachable())) {
            fail(
                    current,
                    Wire.Failure.newBuilder()
                            .setPlace("step " + now.state().step())
                            .setCause(current.watchdog.report(now.patches()))
                            .build());
        }
    }

    private boolean mustStop() {
        RunRequest request = admission.request().orElseThrow();
        return knownNodes.wantsStop()
                || Duration.between(request.launch(), Instant.now())
                                .compareTo(host.plan(request).wallLimit())
                        >= 0;
    }

    private String stopMessage() {
        return knownNodes.wantsStop() ? "stopped on request" : "stopped at the wall-time limit";
    }

    private void finishIfOver(GenerationContext current) throws IOException {
        Snapshot closing = current.generation.result().orElse(null);
        if (closing == null) {
            return;
        }
        current.fence.handOver();
        if (current.generation.hasReachedEnd()) {
            end(new Outcome(Outcome.Status.FINISHED, ""), closing);
        } else if (mustStop()) {
            end(new Outcome(Outcome.Status.STOPPED, stopMessage()), closing);
        } else {
            endGeneration();
        }
    }

    private void fail(GenerationContext current, Wire.Failure failure) throws IOException {
        if (failure.getKind() != Wire.Failure.Kind.DAMAGED_CHECKPOINT) {
            recover(failure);
            return;
        }
        CheckpointStore store =
                new CheckpointStore(admission.request().orElseThrow().directory());
        String origin = current.generation.origin.orElseThrow();
        if (store.confirmsDamage(origin, failure.getDamaged())) {
            current.fence.requireCurrent();
            current.fence.handOver();
            store.setAside(origin, failure.getCause(), this::notice);
            endGeneration();
        } else {
            recover(failure.toBuilder().setKind(Wire.Failure.Kind.STORAGE).build());
        }
    }

    /** Rolls back, unless that cannot help or has not helped. */
    private void recover(Wire.Failure failure) {
        if (failure.getKind() == Wire.Failure.Kind.FATAL || !placesOfFaults.add(failure.getPlace())) {
            end(new Outcome(Outcome.Status.FAILED, Failures.finalMessage(failure)), null);
            return;
        }
        notice("fault in " + failure.getPlace() + " (" + failure.getCause() + "); rolling back to the last checkpoint");
        endGeneration();
        if (failure.getKind() == Wire.Failure.Kind.STORAGE) {
            admission.renew();
        }
    }

    private void endGeneration() {
        if (generationContext != null) {
            progress = generationContext.generation.progress(knownNodes);
            generationContext.supervisors.stop(getContext(), Internal.WRITER_STOPPED);
            stoppingWriters += Supervisors.WRITERS;
            generationContext = null;
        }
    }

    private void end(Outcome outcome, @Nullable Snapshot closing) {
        endGeneration();
        if (ending == null) {
            ending = new Ending(outcome, closing);
        }
    }

    /** Writes the summary. If that fails, so does the run. */
    private Outcome conclude(Ending end) {
        RunRequest request = admission.request().orElse(null);
        try {
            if (request != null && (fence == null || fence.isCurrent())) {
                if (fence != null) {
                    new CheckpointStore(request.directory()).removeUnfinished(fence.generation());
                }
                host.output(request).finish(end.outcome(), progress, end.closing());
            }
            return end.outcome();
        } catch (IOException | RuntimeException | Error e) {
            Wire.Failure failure = Failures.of(e, "the summary");
            String cause = e instanceof IOException ? Failures.finalMessage(failure) : failure.getCause();
            return end.outcome().status() == Outcome.Status.FAILED
                    ? end.outcome()
                    : new Outcome(Outcome.Status.FAILED, cause);
        }
    }

    private void notice(String text) {
        try {
            if (fence == null || fence.isCurrent()) {
                admission.request().ifPresent(request -> host.output(request).notice(text));
            }
        } catch (IOException e) {
            host.tell(text);
        }
    }
}
