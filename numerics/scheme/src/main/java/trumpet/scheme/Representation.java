package trumpet.scheme;

/** What the numbers of an element stand for. */
public enum Representation {
    /** Values of a DG polynomial at its Gauss nodes. */
    NODES,
    /** Means over subcells. */
    AVERAGES,
    /** Values at the centres of subcells. */
    POINTS;

    public boolean isSubcell() {
        return this != NODES;
    }
}
