package trumpet.evolution;

import java.util.List;
import java.util.Set;
import trumpet.physics.diagnostics.Moment;
import trumpet.scheme.mesh.Region;

/**
 * One step of the coarsest level, for all patches. If it has no length, they only measure.
 *
 * @param step the number of coarse steps that are complete afterwards
 * @param holeRegions where the punctures and horizons can be: the elements there send a copy of their state
 */
public record StepOrder(long step, double start, double end, Set<Task> tasks, List<Region.Ball> holeRegions) {
    public boolean advances() {
        return end > start;
    }

    public Moment moment() {
        return new Moment(step, start, end, has(Task.SERIES), has(Task.LANDING), has(Task.CLOSING));
    }

    public boolean has(Task task) {
        return tasks.contains(task);
    }
}
