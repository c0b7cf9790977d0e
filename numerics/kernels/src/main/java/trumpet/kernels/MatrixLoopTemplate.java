package trumpet.kernels;

import static trumpet.kernels.Lanes.S;

import java.lang.invoke.MethodHandles;
import jdk.incubator.vector.DoubleVector;

/**
 * The code of every {@link MatrixLoop}; see {@link Templates}. The number of terms is a constant in each copy of the
 * class, so the JIT removes the code for the terms beyond it.
 */
final class MatrixLoopTemplate extends MatrixLoop {
    private static final int L = Lanes.COUNT;
    private static final Form FORM = Templates.form(MethodHandles.lookup(), Form.class);
    private static final int TERMS = FORM.offsets().size();
    private static final int LENGTH = FORM.length();
    private static final int ROWS = FORM.rows();
    private static final int REPEATS = FORM.repeats();
    private static final int REPEAT_STRIDE = FORM.repeatStride();
    private static final boolean ADDING = FORM.adding();
    private static final int AT_1 = offset(1);
    private static final int AT_2 = offset(2);
    private static final int AT_3 = offset(3);
    private static final int AT_4 = offset(4);
    private static final int AT_5 = offset(5);
    private static final int AT_6 = offset(6);
    private static final int AT_7 = offset(7);
    private static final int AT_8 = offset(8);
    private static final int AT_9 = offset(9);

    MatrixLoopTemplate() {}

    private static int offset(int term) {
        return term < TERMS ? FORM.offsets().get(term) : 0;
    }

    @Override
    void simdApply(double[] weights, double[] in, int from, double[] out, int to) {
        for (int run = 0; run < REPEATS * ROWS; run++) {
            int first = run % ROWS * TERMS * L;
            DoubleVector w0 = DoubleVector.fromArray(S, weights, first);
            DoubleVector w1 = TERMS > 1 ? DoubleVector.fromArray(S, weights, first + L) : w0;
            DoubleVector w2 = TERMS > 2 ? DoubleVector.fromArray(S, weights, first + 2 * L) : w0;
            DoubleVector w3 = TERMS > 3 ? DoubleVector.fromArray(S, weights, first + 3 * L) : w0;
            DoubleVector w4 = TERMS > 4 ? DoubleVector.fromArray(S, weights, first + 4 * L) : w0;
            DoubleVector w5 = TERMS > 5 ? DoubleVector.fromArray(S, weights, first + 5 * L) : w0;
            DoubleVector w6 = TERMS > 6 ? DoubleVector.fromArray(S, weights, first + 6 * L) : w0;
            DoubleVector w7 = TERMS > 7 ? DoubleVector.fromArray(S, weights, first + 7 * L) : w0;
            DoubleVector w8 = TERMS > 8 ? DoubleVector.fromArray(S, weights, first + 8 * L) : w0;
            DoubleVector w9 = TERMS > 9 ? DoubleVector.fromArray(S, weights, first + 9 * L) : w0;
            int source = Lanes.bounded(from + run / ROWS * REPEAT_STRIDE);
            int target = Lanes.bounded(to + run * LENGTH);
            for (int i = 0; i < LENGTH; i += L) {
                DoubleVector sum = ADDING
                        ? DoubleVector.fromArray(S, in, source + i).fma(w0, DoubleVector.fromArray(S, out, target + i))
                        : DoubleVector.fromArray(S, in, source + i).mul(w0);
                sum = TERMS > 1
                        ? DoubleVector.fromArray(S, in, source + i + AT_1).fma(w1, sum)
                        : sum;
                sum = TERMS > 2
                        ? DoubleVector.fromArray(S, in, source + i + AT_2).fma(w2, sum)
                        : sum;
                sum = TERMS > 3
                        ? DoubleVector.fromArray(S, in, source + i + AT_3).fma(w3, sum)
                        : sum;
                sum = TERMS > 4
                        ? DoubleVector.fromArray(S, in, source + i + AT_4).fma(w4, sum)
                        : sum;
                sum = TERMS > 5
                        ? DoubleVector.fromArray(S, in, source + i + AT_5).fma(w5, sum)
                        : sum;
                sum = TERMS > 6
                        ? DoubleVector.fromArray(S, in, source + i + AT_6).fma(w6, sum)
                        : sum;
                sum = TERMS > 7
                        ? DoubleVector.fromArray(S, in, source + i + AT_7).fma(w7, sum)
                        : sum;
                sum = TERMS > 8
                        ? DoubleVector.fromArray(S, in, source + i + AT_8).fma(w8, sum)
                        : sum;
                sum = TERMS > 9
                        ? DoubleVector.fromArray(S, in, source + i + AT_9).fma(w9, sum)
                        : sum;
                sum.intoArray(out, target + i);
            }
        }
    }
}
