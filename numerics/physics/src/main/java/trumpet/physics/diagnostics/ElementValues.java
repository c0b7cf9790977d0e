package trumpet.physics.diagnostics;

import trumpet.scheme.mesh.Cell;

/** The leading {@code rows} rows of each of an element's points. */
public record ElementValues(Cell cell, int rows, double[] values) {}
