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

    public Representation representation() {
        return representation;
    }
}
