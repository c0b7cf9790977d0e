package trumpet.evolution.amr;

import java.util.List;
import trumpet.scheme.mesh.Cell;

/**
 * The cells whose solution asks for a finer mesh.
 *
 * @param refine those to be refined, with a margin of one cell
 * @param keep those that must not be coarsened
 */
public record CellFlags(List<Cell> refine, List<Cell> keep) {
    public static final CellFlags NONE = new CellFlags(List.of(), List.of());

    /** Troubled cells are refined, whatever their indicator. */
    public static CellFlags ofTroubled(List<Cell> troubled) {
        return new CellFlags(troubled, List.of());
    }
}
