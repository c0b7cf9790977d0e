package trumpet.scheme.dg;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import trumpet.scheme.basis.Lagrange;
import trumpet.scheme.basis.Quadrature;

/**
 * An explicit Runge-Kutta method with dense output, which solves the predictor's equation ∂ₜq = RHS(q), Eq. (39). With
 * kₛ the RHS that slot s holds, and θ the fraction of the step:
 *
 * <pre>
 * each stage   k = RHS(u + Δt Σₛ aₛ kₛ), stored in the stage's slot
 * at the end   q(θΔt) = u + Δt Σₛ bₛ(θ) kₛ
 * </pre>
 *
 * @param dense for each slot s, the coefficients of θ, θ², … in bₛ(θ)
 */
record ButcherTableau(List<Stage> stages, double[][] dense) {
    /** One evaluation of the RHS: its weights aₛ, and the slot that takes the result. */
    record Stage(double[] weights, int slot) {}

    static final int HIGHEST_RUNGE_KUTTA_ORDER = 4;

    /**
     * The cheapest method of an order. Orders 2, 3 and 4 are the midpoint rule, Heun's method and the classical
     * Runge-Kutta method; within the step, the last two lose one order. Higher orders use Picard iteration on a growing
     * number of Gauss times. That has full order only at the end of the step and in the mean over it. Finer neighbours
     * also read q within the step, and {@code resolvedInTime} adds times for them.
     */
    static ButcherTableau of(int order, boolean resolvedInTime) {
        return switch (order) {
            case 2 -> rungeKutta(new double[] {0.5}, new double[][] {{1, -1}, {0, 1}});
            case 3 ->
                rungeKutta(
                        new double[] {1.0 / 3, 2.0 / 3},
                        new double[][] {{1, -1.5, 0.75}, {0, 1.5, -1.5}, {0, 0, 0.75}});
            case 4 ->
                rungeKutta(new double[] {0.5, 0.5, 1}, new double[][] {
                    {1, -1.5, 2.0 / 3}, {0, 1, -2.0 / 3}, {0, 1, -2.0 / 3}, {0, -0.5, 2.0 / 3}
                });
            default ->
                ladder(IntStream.rangeClosed(1, order)
                        .map(rung -> resolvedInTime ? Math.min(rung, order - 1) : (rung + 1) / 2)
                        .toArray());
        };
    }

    /** A method whose stage s is kₛ = RHS(u + cₛ Δt kₛ₋₁). The times are c₁, c₂, …, and k₀ = RHS(u). */
    private static ButcherTableau rungeKutta(double[] times, double[][] dense) {
        List<Stage> stages = new ArrayList<>();
        for (int slot = 0; slot < dense.length; slot++) {
            double[] weights = new double[dense.length];
            if (slot > 0) {
                weights[slot - 1] = times[slot - 1];
            }
            stages.add(new Stage(weights, slot));
        }
        return new ButcherTableau(stages, dense);
    }

    /**
     * Picard iteration, q ← u + ∫ RHS(q) dt. Each iteration, or rung, evaluates the RHS at its Gauss times and
     * integrates the polynomial through the results. It reads only the rung before, so two sets of slots serve in turn.
     */
    private static ButcherTableau ladder(int[] timesPerRung) {
        int bank = timesPerRung[timesPerRung.length - 1];
        ButcherTableau tableau = new ButcherTableau(new ArrayList<>(), new double[2 * bank][0]);
        for (int rung = 0; rung < timesPerRung.length; rung++) {
            double[] times = Quadrature.gauss(timesPerRung[rung]).points();
            double[][] dense = new double[2 * bank][0];
            for (int n = 0; n < times.length; n++) {
                int slot = rung % 2 * bank + n;
                tableau.stages().add(new Stage(tableau.weightsAt(times[n]), slot));
                double[] slope = Lagrange.coefficients(times, n);
                dense[slot] = IntStream.range(0, slope.length)
                        .mapToDouble(power -> slope[power] / (power + 1))
                        .toArray();
            }
            tableau = new ButcherTableau(tableau.stages(), dense);
        }
        return tableau;
    }

    int slots() {
        return dense.length;
    }

    /** The weights bₛ(θ) of q at the fraction θ of the step. */
    double[] weightsAt(double fraction) {
        return weights(power -> StrictMath.pow(fraction, power));
    }

    /** The weights of the mean of q between two fractions of the step: the means of bₛ(θ). */
    double[] meanWeights(double from, double to) {
        return weights(power ->
                (StrictMath.pow(to, power + 1) - StrictMath.pow(from, power + 1)) / ((power + 1) * (to - from)));
    }

    /** The weights of the mean RHS between two fractions of the step: the means of dbₛ/dθ. */
    double[] meanRhsWeights(double from, double to) {
        return weights(power -> (StrictMath.pow(to, power) - StrictMath.pow(from, power)) / (to - from));
    }

    private double[] weights(IntToDoubleFunction monomial) {
        double[] weights = new double[slots()];
        for (int slot = 0; slot < slots(); slot++) {
            for (int n = 0; n < dense[slot].length; n++) {
                weights[slot] += dense[slot][n] * monomial.applyAsDouble(n + 1);
            }
            weights[slot] = Math.abs(weights[slot]) < 1e-15 ? 0 : weights[slot];
        }
        return weights;
    }
}
