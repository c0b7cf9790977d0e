package trumpet.physics.data;

/** Chebyshev polynomials in A, times a factor that vanishes at infinity and, for m > 0, between the punctures. */
final class RadialBasis {
    static final int SIZE = 40;

    private RadialBasis() {}

    /** The factor and its first two derivatives. */
    static double[] factor(double a, int order) {
        return order == 0 ? new double[] {a - 1, 1, 0} : new double[] {a * (a - 1), 2 * a - 1, 2};
    }

    /** Tₖ(2A − 1) and its first two derivatives with respect to A, indexed by derivative and then k. */
    static double[][] polynomials(double a) {
        double x = 2 * a - 1;
        double[][] t = new double[3][SIZE];
        t[0][0] = 1;
        t[0][1] = x;
        t[1][1] = 2;
        for (int k = 2; k < SIZE; k++) {
            t[0][k] = 2 * x * t[0][k - 1] - t[0][k - 2];
            t[1][k] = 2 * x * t[1][k - 1] + 4 * t[0][k - 1] - t[1][k - 2];
            t[2][k] = 2 * x * t[2][k - 1] + 8 * t[1][k - 1] - t[2][k - 2];
        }
        return t;
    }

    static double node(int i) {
        return 0.5 - 0.5 * StrictMath.cos(Math.PI * (i + 0.5) / SIZE);
    }
}
