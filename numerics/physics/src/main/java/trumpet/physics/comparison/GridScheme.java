package trumpet.physics.comparison;

/** The comparison schemes. */
public enum GridScheme {
    CWENO3(3),
    CWENO5(5),
    CWENO7(7),
    /** Central differences on second-order BSSNOK. */
    CENTRAL6(6);

    private final int order;

    GridScheme(int order) {
        this.order = order;
    }

    public int order() {
        return order;
    }
}
