package trumpet.evolution;

import java.util.List;
import org.jspecify.annotations.Nullable;
import trumpet.physics.diagnostics.Counts;
import trumpet.physics.holes.Holes;
import trumpet.scheme.mesh.MeshPlan;

/**
 * All that a run knows besides its elements and mesh. Together they let it go on bit for bit.
 *
 * @param forecasts those of the latest steps, oldest first; none until the initial data has been measured
 * @param nextPlan the mesh to change to before the next step
 */
public record RunState(
        long step,
        double time,
        Counts counts,
        List<StepForecast> forecasts,
        Holes holes,
        @Nullable MeshPlan nextPlan) {
    public static RunState initial(Problem problem) {
        return new RunState(
                0, 0, Counts.NONE, List.of(), Holes.initial(problem.data().punctures()), null);
    }

    public long elementUpdates() {
        return counts.elementUpdates();
    }

    public boolean hasStarted() {
        return !forecasts.isEmpty();
    }

    /** When a common horizon was first found; infinite until then. */
    public double mergerTime() {
        return hasStarted() ? forecasts.get(forecasts.size() - 1).mergerTime() : Double.POSITIVE_INFINITY;
    }

    RunState withNextPlan(@Nullable MeshPlan plan) {
        return new RunState(step, time, counts, forecasts, holes, plan);
    }
}
