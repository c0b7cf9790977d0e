package trumpet.scheme.mesh;

/** An evolved cell, and the axes to mirror (as bits) to see it from somewhere else. */
public record Image(Cell cell, int flips) {
    public boolean mirrors(int axis) {
        return (flips >> axis & 1) == 1;
    }
}
