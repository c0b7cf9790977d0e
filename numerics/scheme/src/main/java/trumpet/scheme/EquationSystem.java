package trumpet.scheme;

import trumpet.kernels.Lanes;

/**
 * A system ∂ₜu + ∂ᵢFⁱ(u) + Bⁱ(u) ∂ᵢu = S(u). A point holds the variables, then any derived rows. Fluxes are derived
 * rows: they are differentiated and traced like variables, which makes the scheme conservative.
 */
public interface EquationSystem {
    int variables();

    /** Variables and derived rows together. */
    default int rows() {
        return variables();
    }

    /** The doubles that a point occupies. */
    default int width() {
        return (rows() + Lanes.WIDEST - 1) / Lanes.WIDEST * Lanes.WIDEST;
    }

    /** The leading rows whose derivatives the rates do not use. */
    default int undifferentiatedRows() {
        return 0;
    }

    /** The ranges of rows on which the derived rows depend, each as its first row and its length. */
    default int[][] sourcesOfDerivedRows() {
        return new int[][] {{0, variables()}};
    }

    /** The scalar variables that the limiter holds to a maximum principle. */
    int[] watchedRows();

    /** Changes of the watched variables, and distances from an admissible state, up to which the limiter lets pass. */
    default double negligible() {
        return 0;
    }

    String name(int row);

    /** Bit n is set if the row changes sign when axis n is mirrored. */
    int parity(int row);

    /** The speed that scales the dissipation of finite differences at a point, whose rows are {@code stride} apart. */
    double dissipationSpeed(double[] state, int at, int stride);

    /**
     * New kernels for one thread and one level.
     *
     * @param spacing the level's smallest cell width
     * @param typicalStep the level's time step at unit wave speed, which limits damping rates
     */
    Evaluator newEvaluator(double spacing, double typicalStep);
}
