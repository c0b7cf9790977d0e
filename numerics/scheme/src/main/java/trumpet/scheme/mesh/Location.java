package trumpet.scheme.mesh;

/** A point of the full domain as a place in an evolved leaf: {@code within} is in that leaf's own orientation. */
public record Location(Image leaf, double[] within) {}
