package trumpet.scheme.basis;

import java.util.Arrays;

/** Polynomial interpolation as weights on the values at given nodes. */
public final class Lagrange {
    private Lagrange() {}

    public static double[] valueWeights(double[] nodes, double x) {
        double[] weights = new double[nodes.length];
        Arrays.setAll(weights, j -> product(nodes, x, j, j));
        return weights;
    }

    public static double[] slopeWeights(double[] nodes, double x) {
        double[] weights = new double[nodes.length];
        for (int j = 0; j < nodes.length; j++) {
            for (int k = 0; k < nodes.length; k++) {
                weights[j] += k == j ? 0 : product(nodes, x, j, k) / (nodes[j] - nodes[k]);
            }
        }
        return weights;
    }

    /** The coefficients of x⁰, x¹, … in the polynomial that is 1 at node j and 0 at the others. */
    public static double[] coefficients(double[] nodes, int j) {
        double[] coefficients = new double[nodes.length];
        coefficients[0] = 1;
        for (int k = 0; k < nodes.length; k++) {
            for (int power = nodes.length - 1; k != j && power >= 0; power--) {
                double raised = power > 0 ? coefficients[power - 1] : 0;
                coefficients[power] = (raised - nodes[k] * coefficients[power]) / (nodes[j] - nodes[k]);
            }
        }
        return coefficients;
    }

    private static double product(double[] nodes, double x, int j, int skipped) {
        double product = 1;
        for (int k = 0; k < nodes.length; k++) {
            if (k != j && k != skipped) {
                product *= (x - nodes[k]) / (nodes[j] - nodes[k]);
            }
        }
        return product;
    }
}
