package trumpet.physics;

import trumpet.equations.ConstraintTerms;

/**
 * The user's strengths of the {@link ConstraintTerms}. Levels with long steps use lower rates.
 *
 * @param hamiltonianDamping κ, which gives c = κh with the cell width h
 * @param connectionDamping the largest ζ
 * @param z4cDamping the largest κ₁; it acts only with {@code z4c}
 */
public record ConstraintSettings(double hamiltonianDamping, double connectionDamping, boolean z4c, double z4cDamping) {
    public static final ConstraintSettings NONE = new ConstraintSettings(0, 0, false, 0);

    /** Adams-Bashforth steps are unstable from a damping of 0.55/Δt, and the dissipation takes a part of that. */
    private static final double MOST_DAMPING_PER_STEP = 0.3;

    boolean hasTerms() {
        return hamiltonianDamping > 0 || connectionDamping > 0 || z4c;
    }

    /** The values of {@link ConstraintTerms#PARAMETERS} for a level of the given size. */
    double[] parameters(double spacing, double typicalStep) {
        double fastest = MOST_DAMPING_PER_STEP / typicalStep;
        return new double[] {
            hamiltonianDamping * spacing,
            Math.min(connectionDamping, fastest),
            z4c ? 1 : 0,
            z4c ? Math.min(z4cDamping, fastest / 2) : 0
        };
    }
}
