package trumpet.kernels;

import static trumpet.kernels.Lanes.S;
import static trumpet.kernels.Lanes.bounded;

import jdk.incubator.vector.DoubleVector;

/** Elementwise operations on runs of arrays. Lengths are multiples of the number of lanes. */
public final class VectorOps {

    private VectorOps() {}

    /** out = weight × in. */
    public static void simdScale(double weight, double[] in, int from, double[] out, int to, int length) {
        DoubleVector w = DoubleVector.broadcast(S, weight);
        for (int i = 0; i < bounded(length); i += Lanes.COUNT) {
            DoubleVector.fromArray(S, in, bounded(from) + i).mul(w).intoArray(out, bounded(to) + i);
        }
    }

    /** out += weight × in. */
    public static void simdAdd(double weight, double[] in, int from, double[] out, int to, int length) {
        DoubleVector w = DoubleVector.broadcast(S, weight);
        for (int i = 0; i < bounded(length); i += Lanes.COUNT) {
            DoubleVector.fromArray(S, in, bounded(from) + i)
                    .fma(w, DoubleVector.fromArray(S, out, bounded(to) + i))
                    .intoArray(out, bounded(to) + i);
        }
    }

    /** out = weight × the run at {@code from} + the run at {@code plus}. */
    public static void simdSum(double weight, double[] data, int from, int plus, double[] out, int to, int length) {
        DoubleVector w = DoubleVector.broadcast(S, weight);
        for (int i = 0; i < bounded(length); i += Lanes.COUNT) {
            DoubleVector.fromArray(S, data, bounded(from) + i)
                    .fma(w, DoubleVector.fromArray(S, data, bounded(plus) + i))
                    .intoArray(out, bounded(to) + i);
        }
    }

    /** data[from + i] *= factors[i mod n], with n the number of factors: one for each entry of a point or block. */
    public static void simdMultiply(double[] factors, double[] data, int from, int length) {
        for (int point = from; point < from + length; point += factors.length) {
            for (int i = 0; i < bounded(factors.length); i += Lanes.COUNT) {
                DoubleVector.fromArray(S, data, bounded(point) + i)
                        .mul(DoubleVector.fromArray(S, factors, i))
                        .intoArray(data, bounded(point) + i);
            }
        }
    }

    public static boolean simdIsFinite(double[] data) {
        DoubleVector zero = DoubleVector.zero(S);
        for (int i = 0; i < bounded(data.length); i += Lanes.COUNT) {
            DoubleVector value = DoubleVector.fromArray(S, data, i);
            if (!value.sub(value).eq(zero).allTrue()) {
                return false;
            }
        }
        return true;
    }
}
