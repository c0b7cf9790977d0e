package trumpet.physics.diagnostics;

import trumpet.scheme.mesh.Cell;

/** A copy of the first {@code rows} variables at each point of an element, for puncture tracks and horizons. */
public record ElementValues(Cell cell, int rows, double[] values) {}
