package trumpet.kernels;

import jdk.incubator.vector.DoubleVector;

/** The vector width of this CPU, and the layout of arrays that hold one value for each lane in each row. */
public final class Lanes {
    public static final int COUNT = DoubleVector.SPECIES_PREFERRED.length();

    /**
     * The entries left unused at the start of an array. Arrays are aligned to 64 bytes and have a header of 16, so the
     * entry with this index starts a cache line.
     */
    public static final int PAD = 6;

    /**
     * The largest {@link #COUNT} of any CPU. Each point is padded to a multiple of it, so that all machines of a
     * cluster lay out their data alike.
     */
    public static final int WIDEST = 8;

    private Lanes() {}

    /**
     * Returns an index or length unchanged, since arrays stay far below 2²⁸ entries. The mask tells C2, the JIT's
     * optimising compiler, that a sum of a few indices cannot overflow. Only then does it fold such sums into
     * addresses, which makes short vector loops twice as fast.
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
