package trumpet.scheme;

/** The schemes that can evolve the (2N + 1)ᵈ subcells of an element. */
public enum SubcellScheme {
    /** Eighth-order central differences of point values. */
    FD8(Representation.POINTS),
    /** Fifth-order upwind differences of point values. */
    FD5(Representation.POINTS),
    /** The paper's third-order ADER-WENO finite volumes. */
    WENO3(Representation.AVERAGES),
    /** Second-order finite volumes with minmod slopes. */
    TVD(Representation.AVERAGES);

    private final Representation representation;

    SubcellScheme(Representation representation) {
        this.representation = representation;
    }

    /**
     * The factor σ = 1.2 max(scale, floor) of the Kreiss-Oliger dissipation of finite differences. Without a floor, a
     * puncture would blow up. A high one reaches the horizon, and drains the spin.
     */
    public double dissipationSpeed(double scale) {
        double floor = this == FD8 ? 0.15 : 0.25;
        return 1.2 * (scale > floor ? scale : floor);
    }

    public Representation representation() {
        return representation;
    }
}
