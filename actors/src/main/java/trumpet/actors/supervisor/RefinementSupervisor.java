package trumpet.actors.supervisor;

import static java.util.Objects.requireNonNull;

import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.apache.pekko.actor.typed.Behavior;
import org.apache.pekko.actor.typed.javadsl.AbstractBehavior;
import org.apache.pekko.actor.typed.javadsl.ActorContext;
import org.apache.pekko.actor.typed.javadsl.Behaviors;
import org.apache.pekko.actor.typed.javadsl.Receive;
import org.jspecify.annotations.Nullable;
import trumpet.actors.codec.WireCodec;
import trumpet.evolution.Placement;
import trumpet.evolution.Problem;
import trumpet.evolution.Simulation;
import trumpet.evolution.StepOrder;
import trumpet.evolution.Task;
import trumpet.evolution.amr.CellFlags;
import trumpet.evolution.amr.MeshPlanner;
import trumpet.evolution.amr.Regridder;
import trumpet.physics.holes.Track;
import trumpet.physics.math.Vectors;
import trumpet.proto.Wire;
import trumpet.scheme.mesh.Cell;
import trumpet.scheme.mesh.Mesh;
import trumpet.scheme.mesh.MeshChange;
import trumpet.scheme.mesh.MeshPlan;
import trumpet.scheme.mesh.MeshUpdate;

/**
 * Decides the mesh, and the node of each patch. When a regrid falls due, it forecasts which patches that can touch, so
 * that the others need not wait. It decides once it has the punctures' positions and, with an indicator, the flags.
 */
final class RefinementSupervisor extends AbstractBehavior<RefinementSupervisor.Message> {
    sealed interface Message {}

    /** A regrid follows this order. The one before it has been decided. */
    record Due(StepOrder order) implements Message {}

    /** The punctures at the end of each step. */
    record Tracked(StepOrder order, List<Track> tracks) implements Message {}

    /** The observations of the due regrid's step, for the indicator's flags in them. */
    record Flagged(List<Wire.Observation> patches) implements Message {}

    /** The troubled cells at the end of that step. */
    record Troubled(List<Cell> cells) implements Message {}

    /**
     * How far a puncture's mean velocity over the next few steps is taken to be, at most, from its last known one. It
     * is about the greatest speed that the punctures of a binary ever reach.
     */
    private static final double VELOCITY_MARGIN = 0.3;

    private final Simulation simulation;
    private final MeshPlanner planner;
    private final Regridder regridder;
    private final Placement placement;
    private final Consumer<GenerationEvent> generation;
    private final boolean forecastsWrongly;

    /** The messages that a decision needs: the tracks, the indicator's flags, and the troubled cells. */
    private final int inputs;

    private final List<CellFlags> flags = new ArrayList<>();
    private Mesh mesh;
    private List<Track> tracks;
    private double timeOfTracks;
    private @Nullable StepOrder due;
    private @Nullable Set<Integer> patchesAtRisk;
    private int missingInputs;
    private boolean rebalances;
    private long forecastNanos;

    /** The placement is this actor's from now on. */
    static Behavior<Message> create(
            Simulation simulation,
            MeshPlanner planner,
            StartingPoint start,
            Placement placement,
            Consumer<GenerationEvent> generation) {
        return Behaviors.setup(
                context -> new RefinementSupervisor(context, simulation, planner, start, placement, generation));
    }

    private RefinementSupervisor(
            ActorContext<Message> context,
            Simulation simulation,
            MeshPlanner planner,
            StartingPoint start,
            Placement placement,
            Consumer<GenerationEvent> generation) {
        super(context);
        this.simulation = simulation;
        this.planner = planner;
        this.placement = placement;
        this.generation = generation;
        regridder = new Regridder(planner);
        forecastsWrongly = context.getSystem().settings().config().getBoolean("trumpet.faults.wrong-forecasts");
        Problem problem = simulation.problem();
        inputs = problem.refinement().indicator() == null ? 1 : LimiterSupervisor.isNeeded(problem) ? 3 : 2;
        mesh = start.mesh();
        tracks = start.state().holes().tracks();
        timeOfTracks = start.state().time();
        MeshPlan stored = start.state().nextPlan();
        if (stored != null) {
            announce(start.state().step(), MeshChange.between(mesh.plan(), stored), false, processorNanos());
        }
    }

    @Override
    public Receive<Message> createReceive() {
        return newReceiveBuilder()
                .onMessage(Due.class, message -> forecast(message.order()))
                .onMessage(Tracked.class, tracked -> {
                    tracks = tracked.tracks();
                    timeOfTracks = tracked.order().end();
                    return tracked.order().has(Task.REGRID) ? decideIfComplete() : this;
                })
                .onMessage(Flagged.class, flagged -> {
                    flagged.patches().forEach(patch -> flags.add(WireCodec.flags(patch)));
                    return decideIfComplete();
                })
                .onMessage(Troubled.class, troubled -> {
                    flags.add(CellFlags.ofTroubled(troubled.cells()));
                    return decideIfComplete();
                })
                .build();
    }

    /** Any patch can move in a rebalancing, so that gets no forecast. */
    private Behavior<Message> forecast(StepOrder order) {
        long start = processorNanos();
        due = order;
        missingInputs = inputs;
        rebalances = !order.advances()
                || placement.paysToRebalanceAfter(planner.refinement().regridEvery());
        double lead = order.end() - timeOfTracks;
        List<Track> expected = tracks.stream()
                .map(track -> new Track(Vectors.plus(track.position(), lead, track.velocity()), track.velocity()))
                .toList();
        patchesAtRisk = rebalances
                ? null
                : regridder
                        .patchesAtRisk(mesh, expected, VELOCITY_MARGIN * lead)
                        .map(patches -> forecastsWrongly ? Set.<Integer>of() : patches)
                        .orElse(null);
        if (patchesAtRisk != null) {
            generation.accept(new GenerationEvent.RegridForecast(order.step(), patchesAtRisk));
        }
        forecastNanos = processorNanos() - start;
        return this;
    }

    private Behavior<Message> decideIfComplete() {
        if (--missingInputs == 0) {
            long start = processorNanos();
            StepOrder order = requireNonNull(due);
            announce(order.step(), regridder.next(mesh, tracks, flags, order.advances()), !order.advances(), start);
            flags.clear();
        }
        return this;
    }

    private void announce(long step, MeshChange change, boolean fromInitialData, long startNanos) {
        Wire.Regrid.Builder message = WireCodec.encode(change).setStep(step).setFromInitialData(fromInitialData);
        boolean foreseen = patchesAtRisk != null;
        if (!change.isEmpty()) {
            MeshUpdate update = simulation.update(mesh, change, fromInitialData);
            mesh = update.after();
            message.putAllOwners(placement.follow(update));
            foreseen = patchesAtRisk != null
                    && patchesAtRisk.containsAll(update.retired().keySet());
        }
        if (rebalances) {
            message.putAllOwners(placement.rebalance(mesh));
        }
        generation.accept(new GenerationEvent.RegridDecision(
                mesh,
                placement.owners(),
                message.build(),
                !change.isEmpty(),
                foreseen,
                planner.mayChange(mesh),
                fromInitialData ? 0 : (double) (forecastNanos + processorNanos() - startNanos) / 1e9));
    }

    private static long processorNanos() {
        return ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
    }
}
