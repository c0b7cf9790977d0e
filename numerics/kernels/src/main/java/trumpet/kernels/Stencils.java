package trumpet.kernels;

import static trumpet.kernels.Lanes.S;
import static trumpet.kernels.Lanes.bounded;

import jdk.incubator.vector.DoubleVector;

/**
 * The reconstructions of the finite volume schemes along one axis, for all rows of one subcell at once. Its neighbours
 * lie {@code stride} before and after it.
 */
public final class Stencils {

    private Stencils() {}

    /**
     * Third-order WENO: the slope s and curvature c of the parabola ū + s ξ + c (ξ² − 1/12), for ξ in [−½, ½]. The
     * left, central and right stencils k of three subcells each give the parabola that has their means. These are
     * blended with the weights of Dumbser et al. (2013):
     *
     * <pre>
     * s = Σ ωₖsₖ / Σ ωₖ,   c = Σ ωₖcₖ / Σ ωₖ,   ωₖ = λₖ / (sₖ² + 13/3 cₖ² + 10⁻¹⁴)⁸,   λ = (1, 10⁵, 1)
     * </pre>
     */
    public static void simdWeno(double[] u, int at, int stride, double[] out, int slope, int curvature, int length) {
        DoubleVector half = DoubleVector.broadcast(S, 0.5);
        DoubleVector thirteenThirds = DoubleVector.broadcast(S, 13.0 / 3);
        DoubleVector epsilon = DoubleVector.broadcast(S, 1e-14);
        DoubleVector central = DoubleVector.broadcast(S, 1e5);
        for (int i = 0; i < bounded(length); i += Lanes.COUNT) {
            DoubleVector here = DoubleVector.fromArray(S, u, bounded(at) + i);
            DoubleVector below = DoubleVector.fromArray(S, u, bounded(at - stride) + i);
            DoubleVector above = DoubleVector.fromArray(S, u, bounded(at + stride) + i);
            DoubleVector down = here.sub(below);
            DoubleVector up = above.sub(here);
            DoubleVector c0 = down.sub(below.sub(DoubleVector.fromArray(S, u, bounded(at - 2 * stride) + i)))
                    .mul(half);
            DoubleVector c1 = up.sub(down).mul(half);
            DoubleVector c2 = DoubleVector.fromArray(S, u, bounded(at + 2 * stride) + i)
                    .sub(above)
                    .sub(up)
                    .mul(half);
            DoubleVector s0 = down.add(c0);
            DoubleVector s1 = up.add(down).mul(half);
            DoubleVector s2 = up.sub(c2);
            DoubleVector o0 = c0.mul(c0).fma(thirteenThirds, s0.fma(s0, epsilon));
            DoubleVector o1 = c1.mul(c1).fma(thirteenThirds, s1.fma(s1, epsilon));
            DoubleVector o2 = c2.mul(c2).fma(thirteenThirds, s2.fma(s2, epsilon));
            DoubleVector w0 = o1.div(o0);
            DoubleVector w2 = o1.div(o2);
            w0 = w0.mul(w0);
            w2 = w2.mul(w2);
            w0 = w0.mul(w0);
            w2 = w2.mul(w2);
            w0 = w0.mul(w0);
            w2 = w2.mul(w2);
            DoubleVector share = half.add(half).div(w0.add(w2).add(central));
            s1.fma(central, s0.mul(w0).add(s2.mul(w2))).mul(share).intoArray(out, bounded(slope) + i);
            c1.fma(central, c0.mul(w0).add(c2.mul(w2))).mul(share).intoArray(out, bounded(curvature) + i);
        }
    }

    /** The minmod slope: whichever of u₀ − u₋₁ and u₁ − u₀ is nearer to zero, or zero if their signs differ. */
    public static void simdMinmod(double[] u, int at, int stride, double[] out, int to, int length) {
        DoubleVector zero = DoubleVector.zero(S);
        for (int i = 0; i < bounded(length); i += Lanes.COUNT) {
            DoubleVector here = DoubleVector.fromArray(S, u, bounded(at) + i);
            DoubleVector down = here.sub(DoubleVector.fromArray(S, u, bounded(at - stride) + i));
            DoubleVector up =
                    DoubleVector.fromArray(S, u, bounded(at + stride) + i).sub(here);
            // Blends are faster than Java's min and max, which spend instructions on NaN and the sign of zero.
            down.blend(up, up.abs().lt(down.abs()))
                    .blend(zero, down.mul(up).lt(zero))
                    .intoArray(out, bounded(to) + i);
        }
    }
}
