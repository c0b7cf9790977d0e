package trumpet.kernels;

import jdk.incubator.vector.DoubleVector;

/** The vector width of this CPU, and the layout of arrays that hold one value for each lane in each row. */
public final class Lanes {
    public static final int COUNT = DoubleVector.SPECIES_PREFERRED.length();

    /** The first index in use. With its 16-byte header, an array aligned to 64 bytes has this entry on a cache line. */
    public static final int PAD = 6;

    /** The largest {@link #COUNT} of any CPU. Points are padded to a multiple of it, so that nodes agree on layouts. */
    public static final int WIDEST = 8;

    private Lanes() {}

    /**
     * An index or length as it is, in a form that tells C2 that sums of a few cannot overflow. Only then does it fold
     * them into addresses, which makes short vector loops twice as fast. Arrays stay far below the bound.
     */
    static int bounded(int index) {
        return index & 0x0fffffff;
    }

    /** The least multiple of the number of lanes that is not below the length. */
    public static int roundedUp(int length) {
        return (length + COUNT - 1) / COUNT * COUNT;
    }

    /** Spreads consecutive values over one lane of consecutive rows. */
    public static void spread(double[] in, int from, double[] lanes, int at, int rows) {
        for (int row = 0; row < rows; row++) {
            lanes[at + row * COUNT] = in[from + row];
        }
    }

    /** The inverse of {@link #spread}. */
    public static void collect(double[] lanes, int at, double[] out, int to, int rows) {
        for (int row = 0; row < rows; row++) {
            out[to + row] = lanes[at + row * COUNT];
        }
    }
}
