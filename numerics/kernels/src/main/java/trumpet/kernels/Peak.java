package trumpet.kernels;

import static trumpet.kernels.Lanes.S;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorOperators;

/** A loop that does nothing but independent multiply-adds on registers, to measure how many the CPU can do. */
public final class Peak {
    /** The floating-point operations of one round. */
    public static final int FLOPS = 2 * 10 * Lanes.COUNT;

    private Peak() {}

    /** Ten chains keep two multiply-add units with a latency of five cycles busy. */
    public static double simdRounds(int rounds) {
        DoubleVector half = DoubleVector.broadcast(S, 0.5);
        DoubleVector a = DoubleVector.broadcast(S, 2.0);
        DoubleVector b = a.add(half);
        DoubleVector c = b.add(half);
        DoubleVector d = c.add(half);
        DoubleVector e = d.add(half);
        DoubleVector f = e.add(half);
        DoubleVector g = f.add(half);
        DoubleVector h = g.add(half);
        DoubleVector i = h.add(half);
        DoubleVector j = i.add(half);
        for (int round = 0; round < rounds; round++) {
            a = half.fma(half, a);
            b = half.fma(half, b);
            c = half.fma(half, c);
            d = half.fma(half, d);
            e = half.fma(half, e);
            f = half.fma(half, f);
            g = half.fma(half, g);
            h = half.fma(half, h);
            i = half.fma(half, i);
            j = half.fma(half, j);
        }
        return a.add(b).add(c).add(d).add(e).add(f).add(g).add(h).add(i).add(j).reduceLanes(VectorOperators.ADD);
    }
}
