package trumpet.actors.node;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.Callable;
import org.apache.pekko.actor.typed.ActorRef;
import org.apache.pekko.actor.typed.Behavior;
import org.apache.pekko.actor.typed.javadsl.AbstractBehavior;
import org.apache.pekko.actor.typed.javadsl.ActorContext;
import org.apache.pekko.actor.typed.javadsl.Behaviors;
import org.apache.pekko.actor.typed.javadsl.Receive;
import org.jspecify.annotations.Nullable;
import trumpet.actors.codec.MeshCodec;
import trumpet.actors.codec.WireCodec;
import trumpet.actors.storage.PartFile;
import trumpet.evolution.PatchWorker;
import trumpet.evolution.StepOrder;
import trumpet.physics.diagnostics.Observation;
import trumpet.proto.Stored;
import trumpet.scheme.Method;
import trumpet.scheme.element.Element;
import trumpet.scheme.exchange.BoundaryData;
import trumpet.scheme.mesh.Patch;

/** One patch. It advances whenever its neighbours' messages allow, and waits for nothing else. */
final class PatchActor extends AbstractBehavior<PatchActor.Message> implements PatchWorker.Outbox {
    sealed interface Message {}

    record Build(Callable<PatchWorker> builder) implements Message {}

    /** {@code part} is where to save the state after the step, if the order asks for that. */
    record Order(StepOrder order, @Nullable PartFile part) implements Message {}

    record Arrival(BoundaryData boundaryData) implements Message {}

    /** What all patches of a node share. */
    record Surroundings(
            NodeAssignment share, Method method, Routes routes, ActorRef<PatchManager.Message> patchManager) {}

    private final Surroundings around;
    private final Patch patch;
    private final Deque<Order> orders = new ArrayDeque<>();
    private @Nullable PatchWorker worker;

    static Behavior<Message> create(Surroundings around, Patch patch) {
        return Behaviors.setup(context -> new PatchActor(context, around, patch));
    }

    private PatchActor(ActorContext<Message> context, Surroundings around, Patch patch) {
        super(context);
        this.around = around;
        this.patch = patch;
    }

    @Override
    public Receive<Message> createReceive() {
        return newReceiveBuilder()
                .onAnyMessage(message -> {
                    try {
                        handle(message);
                        around.share().activity().increment();
                        return this;
                    } catch (Exception | Error e) {
                        String when = worker == null
                                ? "its start"
                                : "step " + (long) worker.patchProgress().progress();
                        worker = null;
                        around.share()
                                .reportFailure(e, "patch " + patch.id() + " of level " + patch.level() + " at " + when);
                        return Behaviors.stopped();
                    }
                })
                .build();
    }

    private void handle(Message message) throws Exception {
        if (message instanceof Build build) {
            worker = build.builder().call();
            around.patchManager().tell(new PatchManager.Built(worker.elements(), worker.stableStepOfNewElements()));
            return;
        }
        PatchWorker working = requireNonNull(worker);
        if (message instanceof Arrival arrival) {
            working.receive(arrival.boundaryData());
        } else if (message instanceof Order order) {
            orders.add(order);
            working.order(order.order());
        }
        working.work(this);
        around.routes().publish(patch.id(), working.patchProgress());
    }

    @Override
    public void post(BoundaryData boundaryData) {
        around.routes().send(boundaryData);
    }

    @Override
    public void report(StepOrder order, Observation observation, List<Element> elements) {
        PartFile part = orders.removeFirst().part();
        try {
            Stored.Extent extent =
                    part == null ? null : part.append(patch.id(), MeshCodec.encode(elements, around.method()));
            around.patchManager().tell(new PatchManager.Observed(WireCodec.encode(observation), extent));
        } catch (IOException e) {
            around.share().reportFailure(e, "a checkpoint");
        }
    }
}
