package trumpet.kernels;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorSpecies;

/** The vector width on this CPU, and the layout of arrays that hold one value for each lane in each row. */
public final class Lanes {
    /**
     * The one kind of vector that all kernels use: four lanes, as many as a block has places, or two on a narrow CPU.
     * With a second kind in the same JVM, JDK 17 no longer compiles stores to single instructions, and runs take over
     * ten times as long.
     */
    static final VectorSpecies<Double> S =
            DoubleVector.SPECIES_PREFERRED.length() < 4 ? DoubleVector.SPECIES_PREFERRED : DoubleVector.SPECIES_256;

    public static final int COUNT = S.length();

    /**
     * The entries left unused at the start of an array. Arrays are aligned to 64 bytes and have a header of 16, so the
     * entry with this index starts a cache line.
     */
    public static final int PAD = 6;

    /** The doubles in a cache line. Points and blocks are padded to a multiple of it, on every CPU alike. */
    public static final int CACHE_LINE = 8;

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
