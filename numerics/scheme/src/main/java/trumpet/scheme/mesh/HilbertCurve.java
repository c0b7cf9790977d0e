package trumpet.scheme.mesh;

import java.util.Arrays;

/** Positions along the three-dimensional Hilbert curve, by the method of Skilling (2004). */
final class HilbertCurve {
    private static final int BITS = 20;

    private HilbertCurve() {}

    /** The position of a point of the unit cube. */
    static long position(double[] point) {
        int[] x = Arrays.stream(point)
                .mapToInt(c -> (int) Math.min(c * (1 << BITS), (1 << BITS) - 1))
                .toArray();
        for (int bit = 1 << (BITS - 1); bit > 1; bit >>= 1) {
            for (int axis = 0; axis < 3; axis++) {
                if ((x[axis] & bit) != 0) {
                    x[0] ^= bit - 1;
                } else {
                    int differing = (x[0] ^ x[axis]) & (bit - 1);
                    x[0] ^= differing;
                    x[axis] ^= differing;
                }
            }
        }
        long position = 0;
        int parity = 0;
        for (int bit = BITS - 1; bit >= 0; bit--) {
            for (int axis = 0; axis < 3; axis++) {
                // The interleaved bits are the position's Gray code.
                parity ^= (x[axis] >> bit) & 1;
                position = (position << 1) | parity;
            }
        }
        return position;
    }
}
