package trumpet.physics.diagnostics;

/**
 * The work of a run so far, or of one step.
 *
 * @param recomputed the element steps that the limiter took again on subcells
 * @param repairs the points that had to be made physical
 */
public record Counts(long elementUpdates, long recomputed, long repairs) {
    public static final Counts NONE = new Counts(0, 0, 0);

    public Counts plus(Counts more) {
        return new Counts(elementUpdates + more.elementUpdates, recomputed + more.recomputed, repairs + more.repairs);
    }
}
