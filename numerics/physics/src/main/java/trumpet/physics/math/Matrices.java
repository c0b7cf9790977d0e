package trumpet.physics.math;

import java.util.Arrays;

/** Products of matrices that are stored by rows, in loops that the JIT compiler vectorises. */
public final class Matrices {
    private Matrices() {}

    public static double[][] product(double[][] a, double[][] b) {
        double[][] result = new double[a.length][];
        for (int i = 0; i < a.length; i++) {
            result[i] = combination(a[i], b);
        }
        return result;
    }

    /** The weighted sum of rows. No row is longer than the one before; a shorter one ends in zeros. */
    public static double[] combination(double[] weights, double[][] rows) {
        double[] sum = new double[rows[0].length];
        for (int k = 0; k < rows.length; k++) {
            add(weights[k], rows[k], sum);
        }
        return sum;
    }

    private static void add(double weight, double[] row, double[] sum) {
        for (int n = 0; n < row.length; n++) {
            sum[n] += weight * row[n];
        }
    }

    public static double[][] transposed(double[][] a) {
        double[][] result = new double[a[0].length][a.length];
        for (int i = 0; i < a.length; i++) {
            for (int j = 0; j < result.length; j++) {
                result[j][i] = a[i][j];
            }
        }
        return result;
    }

    /** AᵀA. */
    public static double[][] gram(double[][] a) {
        return product(transposed(a), a);
    }

    /** All rows, one after the other. */
    public static double[] joined(double[][] a) {
        double[] result = new double[a.length * a[0].length];
        for (int i = 0; i < a.length; i++) {
            System.arraycopy(a[i], 0, result, i * a[i].length, a[i].length);
        }
        return result;
    }

    /** The inverse of {@link #joined}. */
    public static double[][] split(double[] entries, int rows) {
        double[][] result = new double[rows][];
        int columns = entries.length / rows;
        for (int i = 0; i < rows; i++) {
            result[i] = Arrays.copyOfRange(entries, i * columns, (i + 1) * columns);
        }
        return result;
    }
}
