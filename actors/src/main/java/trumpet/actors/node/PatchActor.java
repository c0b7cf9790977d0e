package trumpet.actors.node;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.concurrent.Callable;
import java.util.function.IntFunction;
import org.apache.pekko.actor.typed.ActorRef;
import org.apache.pekko.actor.typed.Behavior;
import org.apache.pekko.actor.typed.PostStop;
import org.apache.pekko.actor.typed.javadsl.AbstractBehavior;
import org.apache.pekko.actor.typed.javadsl.ActorContext;
import org.apache.pekko.actor.typed.javadsl.Behaviors;
import org.apache.pekko.actor.typed.javadsl.Receive;
import org.jspecify.annotations.Nullable;
import trumpet.actors.codec.MeshCodec;
import trumpet.actors.codec.WireCodec;
import trumpet.actors.failure.Supervision;
import trumpet.actors.storage.PartFile;
import trumpet.evolution.Observation;
import trumpet.evolution.PatchWorker;
import trumpet.evolution.StepOrder;
import trumpet.evolution.Task;
import trumpet.proto.Stored;
import trumpet.proto.Wire;
import trumpet.scheme.Method;
import trumpet.scheme.exchange.BoundaryData;

/**
 * One patch. It carries out its commands in turn, and advances in a step whenever its neighbours' boundary data allows.
 * The actor lives for as long as the patch is on this node, also when a regrid rebuilds its {@link PatchWorker}.
 */
final class PatchActor extends AbstractBehavior<PatchActor.Message> {
    sealed interface Message {}

    /** Boundary data that a neighbour has sent during the order of a coarse step. */
    record Arrival(long coarseStep, BoundaryData boundaryData) implements Message {}

    /** A message that waits until the earlier ones are complete. */
    sealed interface Command extends Message {}

    record Build(Callable<PatchWorker> builder) implements Command {}

    /** {@code part} is where to save the state after the step, if the order asks for that. */
    record Order(StepOrder order, @Nullable PartFile part) implements Command {}

    /** Asks for the elements, for a regrid. A {@link Build} follows if the patch stays on this node. */
    record Retire() implements Command {}

    /**
     * What all patches of a node have in common.
     *
     * @param names gives a patch's name for the user, from its id
     */
    record Surroundings(
            NodeAssignment assignment,
            Method method,
            Routes routes,
            RegridClock regridClock,
            IntFunction<String> names,
            ActorRef<PatchManager.Message> patchManager) {}

    private final Surroundings around;
    private final int id;
    private final Deque<Command> commands = new ArrayDeque<>();

    /** Data for a step that has not begun here. It cannot go to the worker yet, which a regrid may replace first. */
    private final Deque<Arrival> early = new ArrayDeque<>();

    private @Nullable PatchWorker worker;
    private @Nullable Order current;
    private boolean awaitsRegrid;

    /** {@code forRegrid} says whether a regrid has made the patch, and not the start of a generation. */
    static Behavior<Message> create(Surroundings around, int id, boolean forRegrid) {
        return Behaviors.setup(context -> {
            PatchActor actor = new PatchActor(context, around, id);
            actor.setAwaitsRegrid(forRegrid);
            return Supervision.of(Message.class, actor, actor::reportFailure);
        });
    }

    private PatchActor(ActorContext<Message> context, Surroundings around, int id) {
        super(context);
        this.around = around;
        this.id = id;
    }

    @Override
    public Receive<Message> createReceive() {
        return newReceiveBuilder()
                .onMessage(Arrival.class, arrival -> {
                    if (current == null
                            || arrival.coarseStep() > current.order().step()) {
                        early.add(arrival);
                        return this;
                    }
                    requireNonNull(worker).receive(arrival.boundaryData());
                    return work();
                })
                .onMessage(Command.class, command -> {
                    commands.add(command);
                    return work();
                })
                .onSignal(PostStop.class, stop -> {
                    setAwaitsRegrid(false);
                    return this;
                })
                .build();
    }

    private Behavior<Message> work() throws Exception {
        while ((current == null || advance(current)) && !commands.isEmpty()) {
            begin(commands.removeFirst());
        }
        if (worker != null) {
            around.routes().publish(id, worker.patchProgress());
        }
        around.assignment().activity().increment();
        return this;
    }

    private void begin(Command command) throws Exception {
        if (command instanceof Build build) {
            worker = build.builder().call();
            around.patchManager().tell(new PatchManager.Built(worker.stableStepOfNewElements()));
        } else if (command instanceof Order order) {
            current = order;
            setAwaitsRegrid(false);
            requireNonNull(worker).begin(order.order());
            for (int left = early.size(); left > 0; left--) {
                Arrival arrival = early.removeFirst();
                if (arrival.coarseStep() > order.order().step()) {
                    early.add(arrival);
                } else {
                    worker.receive(arrival.boundaryData());
                }
            }
        } else {
            around.patchManager()
                    .tell(new PatchManager.Retired(id, requireNonNull(worker).elements()));
            worker = null;
        }
    }

    /** Says whether the order is complete. */
    private boolean advance(Order work) throws IOException {
        PatchWorker working = requireNonNull(worker);
        StepOrder order = work.order();
        around.regridClock().addStepping(1);
        boolean complete = working.advance(messages -> around.routes().send(order.step(), messages));
        if (complete) {
            report(working, order, work.part());
            current = null;
        }
        around.regridClock().addStepping(-1);
        setAwaitsRegrid(complete && order.advances() && order.has(Task.REGRID));
        return complete;
    }

    private void report(PatchWorker working, StepOrder order, @Nullable PartFile part) throws IOException {
        Observation observation = working.observe(order);
        if (!observation.nearHoles().isEmpty()) {
            around.assignment()
                    .tellSupervisor(Wire.Envelope.newBuilder()
                            .setNearHoles(WireCodec.encode(order.step(), observation.nearHoles())));
        }
        Stored.Extent extent =
                part == null ? null : part.append(id, MeshCodec.encode(working.elements(), around.method()));
        around.patchManager().tell(new PatchManager.Observed(order.step(), WireCodec.encode(observation), extent));
    }

    private void setAwaitsRegrid(boolean awaits) {
        if (awaits != awaitsRegrid) {
            awaitsRegrid = awaits;
            around.regridClock().addWaiting(awaits ? 1 : -1);
        }
    }

    /** The elements are dropped first, since memory may have run out. */
    private void reportFailure(Throwable thrown) {
        boolean saving = worker != null && thrown instanceof IOException;
        String when = worker == null
                ? "its start"
                : "step " + (long) worker.patchProgress().progress();
        worker = null;
        around.assignment()
                .reportFailure(thrown, saving ? "a checkpoint" : around.names().apply(id) + " at " + when);
    }
}
