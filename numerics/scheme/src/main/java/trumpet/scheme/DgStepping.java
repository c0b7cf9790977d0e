package trumpet.scheme;

/** How DG elements take their steps. Each choice is cheaper than the one before, and applies to fewer cases. */
public enum DgStepping {
    /** A predictor with an evaluation for each stage. */
    RUNGE_KUTTA,
    /** The predictor that reuses the last step's right-hand side. It needs a vacuum, and elements in blocks. */
    TWO_STEP,
    /** The same, with each patch that can be an {@link trumpet.scheme.patch.Agglomerate} evolved as one. */
    AGGLOMERATED;

    public boolean isTwoStep() {
        return this != RUNGE_KUTTA;
    }
}
