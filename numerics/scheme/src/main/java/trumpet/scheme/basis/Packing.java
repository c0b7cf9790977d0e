package trumpet.scheme.basis;

/** Changes the number of doubles that each point of an array occupies. */
public final class Packing {
    private Packing() {}

    /** A copy with {@code to} doubles a point instead of {@code from}: cut short, or padded with zeros. */
    public static double[] pack(double[] points, int from, int to) {
        double[] packed = new double[points.length / from * to];
        for (int point = 0; point < points.length / from; point++) {
            System.arraycopy(points, point * from, packed, point * to, Math.min(from, to));
        }
        return packed;
    }
}
