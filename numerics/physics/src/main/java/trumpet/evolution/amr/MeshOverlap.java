package trumpet.evolution.amr;

import java.util.List;
import trumpet.scheme.mesh.Cell;
import trumpet.scheme.mesh.Mesh;

/** Which leaves of one mesh stand where a leaf of another does. */
public final class MeshOverlap {
    private MeshOverlap() {}

    /** The cell itself, its ancestor, or its descendants, whichever are leaves of the mesh. */
    public static List<Cell> leavesAt(Mesh mesh, Cell cell) {
        if (mesh.isRefined(cell)) {
            return cell.children(mesh.domain().dimensions()).stream()
                    .flatMap(child -> leavesAt(mesh, child).stream())
                    .toList();
        }
        return mesh.exists(cell) ? List.of(cell) : leavesAt(mesh, cell.parent());
    }
}
