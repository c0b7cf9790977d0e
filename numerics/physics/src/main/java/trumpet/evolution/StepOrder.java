package trumpet.evolution;

import java.util.List;
import java.util.Set;
import trumpet.scheme.mesh.Region;

/**
 * One step of the coarsest level, for all patches. If it has no length, they only observe.
 *
 * @param step the number of coarse steps that are complete afterwards
 * @param focus where the punctures and horizons will be: elements there send excerpts of their state
 */
public record StepOrder(long step, double start, double end, Set<Task> tasks, List<Region.Ball> focus) {
    public boolean advances() {
        return end > start;
    }

    public boolean has(Task task) {
        return tasks.contains(task);
    }
}
