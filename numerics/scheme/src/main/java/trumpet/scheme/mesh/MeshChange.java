package trumpet.scheme.mesh;

import java.util.Set;
import java.util.stream.Collectors;

/** The difference between two {@link MeshPlan}s. */
public record MeshChange(Set<Cell> refine, Set<Cell> coarsen, Set<Cell> addSubcells, Set<Cell> removeSubcells) {
    public static MeshChange between(MeshPlan from, MeshPlan to) {
        return new MeshChange(
                difference(to.refined(), from.refined()),
                difference(from.refined(), to.refined()),
                difference(to.subcells(), from.subcells()),
                difference(from.subcells(), to.subcells()));
    }

    /** The cells of the first set that the second lacks. It takes a time in proportion to the first alone. */
    public static Set<Cell> difference(Set<Cell> cells, Set<Cell> others) {
        return cells.stream().filter(cell -> !others.contains(cell)).collect(Collectors.toSet());
    }

    public int size() {
        return refine.size() + coarsen.size() + addSubcells.size() + removeSubcells.size();
    }

    public boolean isEmpty() {
        return size() == 0;
    }
}
