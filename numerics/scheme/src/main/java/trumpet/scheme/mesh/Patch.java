package trumpet.scheme.mesh;

import java.util.List;

/**
 * The leaves among the children of one cell or, on the coarsest level, in one block of cells.
 *
 * @param id stays the same when the mesh changes; only in a mesh that has never changed is it the index in {@link
 *     Mesh#patches}
 */
public record Patch(int id, int level, List<Cell> cells) {}
