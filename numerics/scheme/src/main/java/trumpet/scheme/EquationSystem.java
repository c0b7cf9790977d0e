package trumpet.scheme;

import trumpet.kernels.Lanes;

/**
 * A system ∂ₜu = RHS(u) = S(u) − ∂ᵢFⁱ(u) − Bⁱ(u) ∂ᵢu. A point holds the evolved variables u, and then any derived rows,
 * which are computed from u. The fluxes Fⁱ are derived rows: they are differentiated and taken to faces just as
 * variables are, which makes the scheme conservative.
 */
public interface EquationSystem {
    int variables();

    /** Variables and derived rows together. */
    default int rows() {
        return variables();
    }

    /** The doubles that a point occupies: its rows, padded to whole vectors on every CPU. */
    default int width() {
        return (rows() + Lanes.CACHE_LINE - 1) / Lanes.CACHE_LINE * Lanes.CACHE_LINE;
    }

    /** The number of leading rows whose derivatives the RHS does not use. */
    default int undifferentiatedRows() {
        return 0;
    }

    /** The ranges of rows on which the derived rows depend, each as its first row and its length. */
    default int[][] sourcesOfDerivedRows() {
        return new int[][] {{0, variables()}};
    }

    /** The scalar variables that the limiter holds to a maximum principle. */
    int[] watchedRows();

    /** The limiter's absolute tolerance, both for the maximum principle and for how unphysical a state may be. */
    default double negligible() {
        return 0;
    }

    String name(int row);

    /** Bit n is set if the row changes sign when axis n is mirrored. */
    int parity(int row);

    /**
     * How strong the Kreiss-Oliger dissipation should be at a point, whose rows are {@code stride} apart. It is 1 where
     * the waves have unit speed; see {@link SubcellScheme#dissipationSpeed}.
     */
    double dissipationScale(double[] state, int at, int stride);

    /**
     * New kernels for one thread and one level.
     *
     * @param spacing the level's smallest cell width
     * @param typicalStep the level's time step at unit wave speed, which limits damping rates
     */
    Evaluator newEvaluator(double spacing, double typicalStep);
}
