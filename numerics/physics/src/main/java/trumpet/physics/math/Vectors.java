package trumpet.physics.math;

import trumpet.equations.Field;

/** Arithmetic on Cartesian three-vectors. Every result is a new array. */
public final class Vectors {
    private Vectors() {}

    public static double dot(double[] a, double[] b) {
        return a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
    }

    public static double norm(double[] a) {
        return Math.sqrt(dot(a, a));
    }

    public static double[] cross(double[] a, double[] b) {
        return new double[] {a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]};
    }

    /** factor × a, for an array of any length. */
    public static double[] scaled(double[] a, double factor) {
        double[] result = new double[a.length];
        for (int n = 0; n < a.length; n++) {
            result[n] = factor * a[n];
        }
        return result;
    }

    /** a + factor × b. */
    public static double[] plus(double[] a, double factor, double[] b) {
        return new double[] {a[0] + factor * b[0], a[1] + factor * b[1], a[2] + factor * b[2]};
    }

    public static double distance(double[] a, double[] b) {
        return norm(plus(a, -1, b));
    }

    /** Tᵢⱼ vʲ, for a symmetric tensor that is stored from {@code at} on in the order of {@link Field#pair}. */
    public static double[] contract(double[] tensor, int at, double[] v) {
        double[] result = new double[3];
        for (int i = 0; i < 3; i++) {
            for (int j = 0; j < 3; j++) {
                result[i] += tensor[at + Field.pair(i, j)] * v[j];
            }
        }
        return result;
    }
}
