package trumpet.equations.gauges;

import java.util.Map;
import java.util.Optional;
import trumpet.equations.Gauge;
import trumpet.equations.Slicing;
import trumpet.equations.symbolic.Derivative;
import trumpet.equations.symbolic.Evaluation;
import trumpet.equations.symbolic.Expr;

/**
 * f = c₁α + c₂α², with c₁ and c₂ as parameters of the kernels. So one set of kernels runs every slicing of this form.
 */
record QuadraticSlicing() implements Slicing {
    /** c₁ and c₂ of a slicing, if its function has this form. */
    static Optional<double[]> coefficients(Slicing slicing) {
        Expr lapse = Expr.input("any lapse");
        Derivative derivative = new Derivative(Map.of(lapse, Expr.ONE));
        Expr function = slicing.function(lapse);
        if (!function.node().isPolynomial()) {
            return Optional.empty();
        }
        Expr first = derivative.of(function);
        Expr second = derivative.of(first);
        Evaluation atZero = new Evaluation(Map.of(lapse, 0.0));
        return derivative.of(second).isZero() && atZero.of(function) == 0
                ? Optional.of(new double[] {atZero.of(first), atZero.of(second) / 2})
                : Optional.empty();
    }

    private static Expr linear() {
        return Gauge.parameters().get(0);
    }

    private static Expr quadratic() {
        return Gauge.parameters().get(1);
    }

    @Override
    public String name() {
        return "quadratic";
    }

    @Override
    public Expr function(Expr lapse) {
        return lapse.times(linear().plus(quadratic().times(lapse)));
    }

    /** c₁ + 2c₂α, which takes fewer operations than what the chain rule gives. */
    @Override
    public Expr derivative(Expr lapse) {
        return linear().plus(quadratic().times(lapse).times(2));
    }
}
