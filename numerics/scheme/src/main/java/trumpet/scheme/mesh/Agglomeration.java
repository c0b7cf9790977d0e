package trumpet.scheme.mesh;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Where a mesh has room for an {@link trumpet.scheme.patch.Agglomerate}. */
public final class Agglomeration {
    private Agglomeration() {}

    /** Whether all siblings of a cell are leaves, and clear of subcells and of the outer boundary. */
    public static boolean includes(Mesh mesh, Cell cell) {
        if (cell.level() == 0 || !mesh.exists(cell)) {
            return false;
        }
        int dimensions = mesh.domain().dimensions();
        List<Cell> siblings = cell.parent().children(dimensions);
        return siblings.stream().noneMatch(sibling -> mesh.isRefined(sibling) || mesh.hasSubcells(sibling))
                && siblings.stream()
                        .allMatch(sibling -> IntStream.range(0, 2 * dimensions)
                                .filter(sibling::sharesFaceWithParent)
                                .allMatch(face -> meetsOnlyPolynomials(mesh, sibling, face)));
    }

    private static boolean meetsOnlyPolynomials(Mesh mesh, Cell cell, int face) {
        List<Link> links = mesh.links(cell, face);
        return !links.isEmpty()
                && links.stream()
                        .noneMatch(link -> mesh.hasSubcells(link.other().cell()));
    }

    /**
     * Also rebuilds the neighbours of each patch that becomes an agglomerate or ceases to be one, since two
     * agglomerates exchange other traces than their elements would.
     */
    public static MeshUpdate withNeighbours(MeshUpdate update) {
        Set<Integer> neighbours = new HashSet<>();
        Stream.concat(update.retired().values().stream(), update.built().values().stream())
                .map(patch -> patch.cells().get(0))
                .distinct()
                .filter(cell -> includes(update.before(), cell) != includes(update.after(), cell))
                .forEach(cell -> neighbours.addAll(update.after().patchesBeside(cell.parent())));
        return update.alsoRebuilding(patch -> neighbours.contains(patch.id()));
    }
}
