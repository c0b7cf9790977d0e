package trumpet.kernels;

import static trumpet.kernels.Lanes.S;
import static trumpet.kernels.Lanes.bounded;

import java.lang.invoke.MethodHandles;
import jdk.incubator.vector.DoubleVector;

/** The code of every {@link Difference}; see {@link Templates}. */
final class DifferenceTemplate extends Difference {
    private static final Form FORM = Templates.form(MethodHandles.lookup(), Form.class);
    private static final boolean WIDE = FORM.reach() == REACH;
    private static final int ROWS = FORM.rows();
    private static final int ROW_STRIDE = FORM.rowStride();
    private static final int BELOW = FORM.below();
    private static final int ABOVE = FORM.above();
    private static final boolean ADDING = FORM.adding();
    private static final int UP_1 = up(1);
    private static final int UP_2 = up(2);
    private static final int UP_3 = up(3);
    private static final int UP_4 = up(4);
    private static final int DOWN_1 = down(1);
    private static final int DOWN_2 = down(2);
    private static final int DOWN_3 = down(3);
    private static final int DOWN_4 = down(4);

    DifferenceTemplate() {}

    /** The offset of the point this far above the centre: from the centre or, for a ghost, from the first ghost. */
    private static int up(int distance) {
        return (distance > ABOVE ? distance - ABOVE - 1 : distance) * FORM.stride();
    }

    private static int down(int distance) {
        return (distance > BELOW ? BELOW - distance : -distance) * FORM.stride();
    }

    @Override
    public void simdApply(double[] weights, double[] u, int centre, Operands operands, double[] frame, int slope) {
        DoubleVector a1 = DoubleVector.broadcast(S, weights[0]);
        DoubleVector a2 = DoubleVector.broadcast(S, weights[1]);
        DoubleVector a3 = DoubleVector.broadcast(S, weights[2]);
        DoubleVector a4 = DoubleVector.broadcast(S, weights[3]);
        DoubleVector d0 = DoubleVector.broadcast(S, weights[4]);
        DoubleVector d1 = DoubleVector.broadcast(S, weights[5]);
        DoubleVector d2 = DoubleVector.broadcast(S, weights[6]);
        DoubleVector d3 = DoubleVector.broadcast(S, weights[7]);
        DoubleVector d4 = DoubleVector.broadcast(S, weights[8]);
        double[] lower = operands.lower;
        double[] upper = operands.upper;
        double[] sum = operands.dissipation;
        int own = bounded(centre);
        int low = bounded(operands.lowerEnd);
        int high = bounded(operands.upperStart);
        for (int row = 0; row < ROWS; row++) {
            int in = row * ROW_STRIDE;
            int out = row * Lanes.COUNT;
            DoubleVector up = DoubleVector.fromArray(S, ABOVE < 3 ? upper : u, (ABOVE < 3 ? high : own) + in + UP_3);
            DoubleVector down = DoubleVector.fromArray(S, BELOW < 3 ? lower : u, (BELOW < 3 ? low : own) + in + DOWN_3);
            DoubleVector odd = up.sub(down).mul(a3);
            DoubleVector even = ADDING
                    ? up.add(down).fma(d3, DoubleVector.fromArray(S, sum, Lanes.PAD + out))
                    : up.add(down).mul(d3);
            if (WIDE) {
                up = DoubleVector.fromArray(S, ABOVE < 4 ? upper : u, (ABOVE < 4 ? high : own) + in + UP_4);
                down = DoubleVector.fromArray(S, BELOW < 4 ? lower : u, (BELOW < 4 ? low : own) + in + DOWN_4);
                odd = up.sub(down).fma(a4, odd);
                even = up.add(down).fma(d4, even);
            }
            up = DoubleVector.fromArray(S, ABOVE < 2 ? upper : u, (ABOVE < 2 ? high : own) + in + UP_2);
            down = DoubleVector.fromArray(S, BELOW < 2 ? lower : u, (BELOW < 2 ? low : own) + in + DOWN_2);
            odd = up.sub(down).fma(a2, odd);
            even = up.add(down).fma(d2, even);
            up = DoubleVector.fromArray(S, ABOVE < 1 ? upper : u, (ABOVE < 1 ? high : own) + in + UP_1);
            down = DoubleVector.fromArray(S, BELOW < 1 ? lower : u, (BELOW < 1 ? low : own) + in + DOWN_1);
            odd = up.sub(down).fma(a1, odd);
            even = up.add(down).fma(d1, even);
            DoubleVector.fromArray(S, u, own + in).fma(d0, even).intoArray(sum, Lanes.PAD + out);
            odd.intoArray(frame, bounded(slope) + out);
        }
    }
}
