package trumpet.physics.diagnostics;

import trumpet.equations.Field;
import trumpet.physics.PaperVariables;

/** The quantities whose errors are reported, and on which a mesh can be refined. */
public enum Scalar {
    ALPHA("alpha"),
    PSI("psi"),
    K("K");

    private final String label;

    Scalar(String label) {
        this.label = label;
    }

    public String label() {
        return label;
    }

    double of(double[] state, int at) {
        return switch (this) {
            case ALPHA -> PaperVariables.lapse(state, at);
            case PSI -> PaperVariables.psi(state, at);
            case K -> state[at + Field.TRACE.row()];
        };
    }
}
