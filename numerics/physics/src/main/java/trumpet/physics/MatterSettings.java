package trumpet.physics;

/**
 * The user's choices for an ideal gas.
 *
 * @param frozenSpacetime the Cowling approximation
 * @param vacuumDensity below it, the velocity fades to zero
 */
public record MatterSettings(
        double adiabaticIndex, boolean frozenSpacetime, RiemannSolver solver, double vacuumDensity) {
    /** The numerical flux of the matter. */
    public enum RiemannSolver {
        RUSANOV,
        HLL
    }
}
