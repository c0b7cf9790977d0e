package trumpet.actors.supervisor;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.pekko.actor.typed.ActorRef;
import org.apache.pekko.actor.typed.Behavior;
import org.apache.pekko.actor.typed.javadsl.AbstractBehavior;
import org.apache.pekko.actor.typed.javadsl.ActorContext;
import org.apache.pekko.actor.typed.javadsl.Behaviors;
import org.apache.pekko.actor.typed.javadsl.Receive;
import trumpet.actors.codec.WireCodec;
import trumpet.evolution.StepOrder;
import trumpet.physics.diagnostics.ElementValues;
import trumpet.physics.holes.Holes;
import trumpet.physics.holes.LocalField;
import trumpet.proto.Wire;
import trumpet.scheme.Method;
import trumpet.scheme.mesh.Mesh;

/**
 * Moves the punctures through each step, as soon as the few patches around them have taken it. Regrids wait for that,
 * so it leaves the slow search for horizons to the {@link HorizonSupervisor}.
 */
final class PunctureTracker extends AbstractBehavior<PunctureTracker.Message> {
    sealed interface Message {}

    /** A step has been ordered, and is taken on this mesh. */
    record Ordered(StepOrder order, Mesh mesh) implements Message {}

    /** It can come before its step's {@link Ordered}. */
    record NearHoles(Wire.NearHoles elements) implements Message {}

    private record Pending(StepOrder order, Mesh mesh, long elements) {}

    private final Method method;
    private final Holes first;
    private final ActorRef<RefinementSupervisor.Message> refinement;
    private final ActorRef<HorizonSupervisor.Tracked> horizons;
    private final Deque<Pending> pending = new ArrayDeque<>();
    private final Map<Long, List<ElementValues>> elementsByStep = new HashMap<>();
    private Holes holes;

    static Behavior<Message> create(
            Method method,
            Holes first,
            ActorRef<RefinementSupervisor.Message> refinement,
            ActorRef<HorizonSupervisor.Tracked> horizons) {
        return Behaviors.setup(context -> new PunctureTracker(context, method, first, refinement, horizons));
    }

    private PunctureTracker(
            ActorContext<Message> context,
            Method method,
            Holes first,
            ActorRef<RefinementSupervisor.Message> refinement,
            ActorRef<HorizonSupervisor.Tracked> horizons) {
        super(context);
        this.method = method;
        this.first = first;
        this.refinement = refinement;
        this.horizons = horizons;
        holes = first;
    }

    @Override
    public Receive<Message> createReceive() {
        return newReceiveBuilder()
                .onMessage(Ordered.class, ordered -> {
                    long elements = ordered.order().holeRegions().stream()
                            .flatMap(ball -> ordered.mesh().leavesIn(ball).stream())
                            .distinct()
                            .count();
                    pending.add(new Pending(ordered.order(), ordered.mesh(), elements));
                    return moveThroughCompleteSteps();
                })
                .onMessage(NearHoles.class, near -> {
                    elementsOf(near.elements().getStep()).addAll(WireCodec.decode(near.elements()));
                    return moveThroughCompleteSteps();
                })
                .build();
    }

    private List<ElementValues> elementsOf(long step) {
        return elementsByStep.computeIfAbsent(step, key -> new ArrayList<>());
    }

    private Behavior<Message> moveThroughCompleteSteps() {
        while (!pending.isEmpty()
                && elementsOf(pending.getFirst().order().step()).size()
                        == pending.getFirst().elements()) {
            Pending step = pending.removeFirst();
            StepOrder order = step.order();
            LocalField field = new LocalField(method, step.mesh(), elementsOf(order.step()));
            elementsByStep.remove(order.step());
            // The initial data is measured afresh on each mesh that is fitted to it.
            holes = (order.advances() ? holes : first).moved(order.end() - order.start(), field);
            refinement.tell(new RefinementSupervisor.Tracked(order, holes.tracks()));
            horizons.tell(new HorizonSupervisor.Tracked(order, holes.tracks(), field));
        }
        return this;
    }
}
