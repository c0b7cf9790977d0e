package trumpet.equations;

import java.util.List;
import trumpet.equations.symbolic.Expr;
import trumpet.equations.symbolic.Tensor;

/**
 * The gauge parameters. The slicing function is α² g(α) = {@code linear} α + {@code quadratic} α²: (2, 0) for 1+log and
 * (0, 1) for harmonic slicing.
 *
 * @param driven the paper's s: 1 with the Gamma-driver, 0 with a frozen shift
 * @param advected the paper's b
 * @param damping σ, the rate at which each auxiliary variable relaxes to the derivative of its primary
 */
public record Gauge(Expr linear, Expr quadratic, Expr driven, Expr advected, Expr eta, Expr mu, Expr damping) {
    public static Gauge symbolic() {
        return new Gauge(
                Expr.input("linear"),
                Expr.input("quadratic"),
                Expr.input("s"),
                Expr.input("b"),
                Expr.input("eta"),
                Expr.input("mu"),
                Expr.input("sigma"));
    }

    /** A gauge whose fastest wave is light. */
    public static Gauge luminal() {
        return new Gauge(Expr.ZERO, Expr.ONE, Expr.ZERO, Expr.ZERO, Expr.ZERO, Expr.ZERO, Expr.ZERO);
    }

    public Gauge withoutMu() {
        return new Gauge(linear, quadratic, driven, advected, eta, Expr.ZERO, damping);
    }

    public List<Expr> parameters() {
        return List.of(linear, quadratic, driven, advected, eta, mu, damping);
    }

    /** α² g(α). */
    Expr slicing(Expr lapse) {
        return lapse.times(linear.plus(quadratic.times(lapse)));
    }

    Expr slicingDerivative(Expr lapse) {
        return linear.plus(quadratic.times(lapse).times(2));
    }

    /** The largest characteristic speed of the spacetime along an axis. */
    public Expr speed(State u, int axis) {
        Expr lapse = u.lapse().abs();
        Expr slice = lapse.max(slicing(lapse).sqrt()).times(u.conformalFactor().abs());
        Expr stretch = Tensor.inverse(u::metric).at(axis, axis).sqrt();
        return u.shift(axis).abs().plus(stretch.times(slice.max(driven)));
    }
}
