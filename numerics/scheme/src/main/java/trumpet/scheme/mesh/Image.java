package trumpet.scheme.mesh;

/**
 * A cell of the full domain, or beyond a periodic or reflecting face, as the mirror image of an evolved cell.
 *
 * @param flips bit n is set if axis n is mirrored
 */
public record Image(Cell cell, int flips) {
    public boolean mirrors(int axis) {
        return (flips >> axis & 1) == 1;
    }
}
