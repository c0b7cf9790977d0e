package trumpet.ops.output;

import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import trumpet.evolution.CostEstimate;
import trumpet.evolution.Problem;
import trumpet.evolution.RunState;
import trumpet.physics.holes.MergerTime;
import trumpet.physics.initialdata.PunctureData;
import trumpet.scheme.mesh.Mesh;

/**
 * Estimates the wall time that a run still needs. It measures the seconds that a unit of work takes, and counts the
 * work that is left: on the present mesh until a binary merges, and on the remnant's mesh from then on.
 */
final class TimeLeft {
    private final Problem problem;
    private final @Nullable MergerTime merger;
    /** The cost of the remnant's mesh, once it has been needed. */
    private double mergedCost = Double.NaN;

    private long firstStep = -1;
    private double startSeconds = Double.NaN;
    private double lastTime;
    private double workDone;

    TimeLeft(Problem problem) {
        this.problem = problem;
        merger = problem.data() instanceof PunctureData data && data.punctures().size() == 2
                ? MergerTime.of(data)
                : null;
    }

    /** The simulation time at which the holes are expected to merge; null unless there are two that have yet to. */
    @Nullable
    Double expectedMerger(RunState state) {
        OptionalDouble wait = merger == null ? OptionalDouble.empty() : merger.from(state.holes());
        return wait.isPresent() ? state.time() + wait.getAsDouble() : null;
    }

    /** Takes the state that was reached at a wall time, and returns the seconds left; null until the pace is known. */
    @Nullable
    Double after(RunState state, Mesh mesh, double seconds) {
        firstStep = firstStep < 0 ? state.step() : firstStep;
        if (Double.isNaN(startSeconds)) {
            // The first steps wait for the JIT compiler, and say nothing of the pace.
            startSeconds = state.step() > firstStep + 1 ? seconds : Double.NaN;
            lastTime = state.time();
            return null;
        }
        double cost = cost(mesh);
        workDone += cost * (state.time() - lastTime);
        lastTime = state.time();
        Double merging = expectedMerger(state);
        double end = problem.timing().endGiven(merging != null ? merging : state.mergerTime());
        double work = cost * (end - state.time());
        if (merging != null && merging < end) {
            work += (mergedCost() - cost) * (end - merging);
        }
        return workDone > 0 ? work * (seconds - startSeconds) / workDone : null;
    }

    private double mergedCost() {
        if (Double.isNaN(mergedCost)) {
            mergedCost = cost(problem.meshAfterMerger());
        }
        return mergedCost;
    }

    /** Proportional to the work for a unit of simulation time on a mesh. Only ratios of it are used. */
    private double cost(Mesh mesh) {
        return new CostEstimate(problem, mesh).coreSecondsPerUnitTime();
    }
}
