package trumpet.physics.diagnostics;

/** Values at one of a numbered list of points. */
public record Sample(int point, double[] values) {}
