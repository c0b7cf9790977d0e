package trumpet.scheme.mesh;

import java.util.List;

/** The leaves among the children of one cell or, on the coarsest level, in one block of cells. */
public record Patch(int id, int level, List<Cell> cells) {}
