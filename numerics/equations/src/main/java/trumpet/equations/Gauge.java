package trumpet.equations;

import java.util.List;
import java.util.stream.Stream;
import trumpet.equations.symbolic.Expr;
import trumpet.equations.symbolic.Tensor;

/**
 * A slicing and a shift condition, with the numbers that kernels get as parameters at run time.
 *
 * @param driven the paper's s: 1 if the shift moves, and 0 if it is frozen
 * @param advected the paper's b: 1 if the shift's equations have advection terms, and 0 if not
 * @param shiftSpeed v, the speed of the shift's waves
 * @param eta η, the damping rate of the shift
 * @param mu μ, the weight of the curl term in the equation of Bₖⁱ
 * @param damping σ, the rate at which each auxiliary variable relaxes to the derivative that it stands for
 */
public record Gauge(
        Slicing slicing,
        ShiftCondition shift,
        Expr driven,
        Expr advected,
        Expr shiftSpeed,
        Expr eta,
        Expr mu,
        Expr damping) {
    /** The parameters of every kernel that depends on the gauge. The first two are those of a quadratic slicing. */
    public static List<Expr> parameters() {
        return Stream.of("linear", "quadratic", "s", "b", "v", "eta", "mu", "sigma")
                .map(Expr::input)
                .toList();
    }

    public static Gauge symbolic(Slicing slicing, ShiftCondition shift) {
        List<Expr> p = parameters();
        return new Gauge(slicing, shift, p.get(2), p.get(3), p.get(4), p.get(5), p.get(6), p.get(7));
    }

    public Gauge withoutMu() {
        return new Gauge(slicing, shift, driven, advected, shiftSpeed, eta, Expr.ZERO, damping);
    }

    /**
     * The largest characteristic speed of the spacetime along an axis n, |βⁿ| + √γ̃ⁿⁿ max(αW, √f W, s v): that of
     * light, of the lapse's waves, or of the shift's, whose speed is v.
     */
    public Expr speed(State u, int axis) {
        return speed(u, u.shift(axis), Tensor.inverse(u::metric).at(axis, axis));
    }

    /** That speed along each axis, and then the largest along the four diagonals n = (1, ±1, ±1)/√3. */
    public List<Expr> speeds(State u) {
        Tensor.Rank2 inverse = Tensor.inverse(u::metric);
        Expr diagonal = Stream.of(new int[][] {{1, 1, 1}, {1, 1, -1}, {1, -1, 1}, {1, -1, -1}})
                .map(sign -> speed(
                        u,
                        Tensor.sum(i -> u.shift(i).times(sign[i])),
                        Tensor.sum((i, j) -> inverse.at(i, j).times(sign[i] * sign[j]))))
                .reduce(Expr::max)
                .orElseThrow();
        return List.of(speed(u, 0), speed(u, 1), speed(u, 2), diagonal.times(1 / Math.sqrt(3)));
    }

    /** From βⁱnᵢ and γ̃ⁱʲnᵢnⱼ. */
    private Expr speed(State u, Expr drift, Expr squaredStretch) {
        Expr lapse = u.lapse().abs();
        Expr slice = lapse.max(slicing.function(lapse).sqrt())
                .times(u.conformalFactor().abs());
        return drift.abs().plus(squaredStretch.sqrt().times(slice.max(driven.times(shift.speed(u, this)))));
    }
}
