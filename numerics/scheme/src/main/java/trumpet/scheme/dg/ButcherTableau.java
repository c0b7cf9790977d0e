package trumpet.scheme.dg;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import trumpet.scheme.basis.Lagrange;
import trumpet.scheme.basis.Quadrature;

/**
 * The explicit iteration that solves the predictor equation (39). Each stage forms a state from the rates held in
 * some slots, and puts that state's rates into a slot.
 *
 * @param dense for each slot, the coefficients of θ, θ², … in its weight for the state at the fraction θ of the step
 */
record ButcherTableau(List<Stage> stages, double[][] dense) {
    /** One evaluation of the rates. */
    record Stage(double[] weights, int slot) {}

    static final int HIGHEST_RUNGE_KUTTA_ORDER = 4;

    /**
     * The cheapest iteration of an order. Up to the fourth that is a Runge-Kutta method with as many stages, whose
     * dense output has one order less. Beyond, it is the fixed-point iteration on a growing number of Gauss times; only
     * the mean over the step then has full order, unless {@code resolvedInTime} asks for more times.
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

    /** A method in which each stage uses the rates of the one before. */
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

    /** Rungs alternate between two banks of slots. */
    private static ButcherTableau ladder(int[] timesPerRung) {
        int bank = timesPerRung[timesPerRung.length - 1];
        ButcherTableau tableau = new ButcherTableau(new ArrayList<>(), new double[2 * bank][0]);
        for (int rung = 0; rung < timesPerRung.length; rung++) {
            double[] times = Quadrature.gauss(timesPerRung[rung]).points();
            double[][] dense = new double[2 * bank][0];
            for (int n = 0; n < times.length; n++) {
                int slot = rung % 2 * bank + n;
                tableau.stages().add(new Stage(tableau.weightsAt(times[n]), slot));
                double[] rate = Lagrange.coefficients(times, n);
                dense[slot] = IntStream.range(0, rate.length)
                        .mapToDouble(power -> rate[power] / (power + 1))
                        .toArray();
            }
            tableau = new ButcherTableau(tableau.stages(), dense);
        }
        return tableau;
    }

    int slots() {
        return dense.length;
    }

    double[] weightsAt(double fraction) {
        return weights(power -> StrictMath.pow(fraction, power));
    }

    /** The weights of the mean state over a part of the step. */
    double[] meanWeights(double from, double to) {
        return weights(power ->
                (StrictMath.pow(to, power + 1) - StrictMath.pow(from, power + 1)) / ((power + 1) * (to - from)));
    }

    /** The weights of the mean rate over a part of the step. */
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
