package trumpet.physics;

/** The quantities whose errors are reported, and on which a mesh can be refined. RHO exists only with matter. */
public enum Scalar {
    ALPHA("alpha"),
    PSI("psi"),
    K("K"),
    RHO("rho");

    private final String label;

    Scalar(String label) {
        this.label = label;
    }

    public String label() {
        return label;
    }
}
