package trumpet.ops.warnings;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import trumpet.evolution.Problem;
import trumpet.evolution.RunState;
import trumpet.evolution.Snapshot;
import trumpet.evolution.Task;
import trumpet.physics.holes.Horizon;
import trumpet.physics.math.Vectors;

/**
 * The warnings that arise as a run goes. All that it remembers is in the time series too, so a resumed run that shows
 * it their rows again warns as an unbroken one would. It repeats a warning for as long as the trouble lasts.
 */
public final class RunWarnings {
    /** A horizon, with the size of its dimensionless spin. */
    public record Hole(int number, double[] centre, double mass, double spin) {
        /** In total masses. */
        private static final double TIDAL_REACH = 2.5;

        static Hole of(Horizon horizon) {
            return new Hole(horizon.number(), horizon.centroid(), horizon.mass(), Vectors.norm(horizon.spin()));
        }

        /** Christodoulou's formula, solved for it. */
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

    private final int punctures;
    private final DriftWatch drifts;
    private final RepairWatch repairs;
    private boolean hasMerged;

    public RunWarnings(Problem problem) {
        punctures = problem.data().punctures().size();
        drifts = new DriftWatch(punctures);
        repairs = new RepairWatch(problem);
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
