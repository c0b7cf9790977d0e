package trumpet.ops.warnings;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import trumpet.evolution.Problem;
import trumpet.evolution.RunState;
import trumpet.evolution.Snapshot;
import trumpet.evolution.Task;
import trumpet.physics.holes.Horizon;
import trumpet.physics.math.Vectors;

/**
 * The warnings that arise as a run goes. It repeats a warning for as long as the trouble lasts. It remembers only what
 * horizons.csv and matter.csv also hold, so a resumed run can rebuild it from their rows, and warns as an unbroken one.
 */
public final class RunWarnings {
    /** A horizon, with the size of its dimensionless spin. */
    public record Hole(int number, double[] centre, double mass, double spin) {
        /** The distance within which two holes change each other by tides, in units of the sum of their masses. */
        private static final double TIDAL_REACH = 2.5;

        static Hole of(Horizon horizon) {
            return new Hole(horizon.number(), horizon.centroid(), horizon.mass(), Vectors.norm(horizon.spin()));
        }

        /** M_irr = M √((1 + √(1 − χ²))/2), from Christodoulou's formula. */
        public double irreducibleMass() {
            return mass * Math.sqrt(0.5 + 0.5 * Math.sqrt(Math.max(0, 1 - spin * spin)));
        }

        /** Whether no other hole is near enough to change this one by its tides. */
        public boolean isAloneAmong(List<Hole> holes) {
            return holes.stream()
                    .allMatch(other -> other.number == number
                            || Vectors.distance(centre, other.centre) > TIDAL_REACH * (mass + other.mass));
        }
    }

    /** All that the watch knows of a run up to a time. A new watch can go on from it. */
    public record Memory(
            double time,
            boolean hasMerged,
            Map<Integer, DriftWatch.History> holes,
            RepairWatch.@Nullable Account repairs,
            InspiralWatch.@Nullable Track orbit) {
        /** Before the first row of a run. */
        public static final Memory NONE = new Memory(-1, false, Map.of(), null, null);
    }

    private final int punctures;
    private final DriftWatch drifts;
    private final RepairWatch repairs;
    private final InspiralWatch inspiral;
    private boolean hasMerged;

    public RunWarnings(Problem problem) {
        this(problem, Memory.NONE);
    }

    public RunWarnings(Problem problem, Memory memory) {
        punctures = problem.data().punctures().size();
        drifts = new DriftWatch(punctures, memory.holes());
        repairs = new RepairWatch(problem, memory.repairs());
        inspiral = new InspiralWatch(problem.data(), memory.orbit());
        hasMerged = memory.hasMerged();
    }

    /** {@code time} is that of the last snapshot that the watch has seen. */
    public Memory memory(double time) {
        return new Memory(time, hasMerged, drifts.histories(), repairs.account(), inspiral.track());
    }

    public List<Warning> see(Snapshot snapshot) {
        RunState state = snapshot.state();
        List<Warning> warnings = new ArrayList<>(
                PunctureCells.offSubcells(snapshot.mesh(), state.holes().tracks(), state.time()));
        if (snapshot.order().has(Task.HORIZONS)) {
            warnings.addAll(seeSearch(
                    state.time(),
                    state.holes().horizons().stream().map(Hole::of).toList()));
        }
        snapshot.norms()
                .filter(norms -> !norms.totals().isEmpty())
                .ifPresent(norms -> warnings.addAll(seeMatter(
                        state.time(),
                        requireNonNull(norms.totals().get("rest_mass")),
                        state.counts().repairs())));
        return warnings;
    }

    /** Takes all horizons that one search has found. */
    public List<Warning> seeSearch(double time, List<Hole> holes) {
        hasMerged |= holes.stream().anyMatch(hole -> hole.number() > punctures);
        List<Warning> warnings = new ArrayList<>(drifts.see(time, holes));
        inspiral.see(time, holes).ifPresent(warnings::add);
        (hasMerged ? IntStream.of(punctures + 1) : IntStream.rangeClosed(1, punctures))
                .filter(number -> holes.stream().noneMatch(hole -> hole.number() == number))
                .forEach(number -> warnings.add(Warning.of(
                        (hasMerged ? "the common horizon" : "the horizon of hole " + number) + " is lost",
                        "the search at t = %.1f did not find it, so horizons.csv has a gap; put it well inside the"
                                + " domain and subcells.regions, on finer cells, or lower output.every",
                        time)));
        return warnings;
    }

    public List<Warning> seeMatter(double time, double restMass, long repairsSoFar) {
        return repairs.see(time, restMass, repairsSoFar).stream().toList();
    }
}
