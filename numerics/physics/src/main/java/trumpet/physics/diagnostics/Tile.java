package trumpet.physics.diagnostics;

import trumpet.scheme.mesh.Cell;

/**
 * An element, or its section with the plane of the slices, sampled on equally spaced vertices that include its faces.
 *
 * @param edge the vertices along each axis
 * @param values by field, and then by vertex with x running fastest
 */
public record Tile(Cell cell, Scheme scheme, int edge, double[] values) {
    /** How an element is evolved. Files have these as numbers. */
    public enum Scheme {
        DG,
        SUBCELL_REGION,
        LIMITED
    }
}
