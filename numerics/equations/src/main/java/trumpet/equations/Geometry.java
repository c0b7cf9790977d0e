package trumpet.equations;

import static trumpet.equations.symbolic.Tensor.matrix;
import static trumpet.equations.symbolic.Tensor.rank3;
import static trumpet.equations.symbolic.Tensor.sum;
import static trumpet.equations.symbolic.Tensor.symmetric;
import static trumpet.equations.symbolic.Tensor.vector;

import java.util.List;
import trumpet.equations.symbolic.Expr;
import trumpet.equations.symbolic.Tensor;

/** The connection and curvature of a slice, from the state and its first derivatives. Indices move with γ̃. */
public final class Geometry {
    final State u;
    /** γ̃ⁱʲ. */
    final Tensor.Rank2 inverse;
    /** Γ̃ᵏᵢⱼ. */
    final Tensor.Rank3 christoffel;
    /** Γ̂ᵏ = γ̃ⁱʲΓ̃ᵏᵢⱼ, computed from Dₖᵢⱼ, as opposed to the evolved Γ̃ᵏ. */
    final Tensor.Rank1 contracted;
    /** Ãⁱⱼ. */
    final Tensor.Rank2 mixedCurvature;
    /** Ãⁱʲ. */
    final Tensor.Rank2 upperCurvature;

    private final List<State> gradient;
    /** Γ̃ₖᵢⱼ = Dᵢⱼₖ + Dⱼᵢₖ − Dₖᵢⱼ. */
    private final Tensor.Rank3 lowerChristoffel;

    public Geometry(State u, List<State> gradient) {
        this.u = u;
        this.gradient = gradient;
        inverse = Tensor.inverse(u::metric);
        lowerChristoffel = rank3((k, i, j) ->
                u.metricGradient(i, j, k).minus(u.metricGradient(k, i, j)).plus(u.metricGradient(j, i, k)));
        christoffel = rank3((k, i, j) -> raise(l -> lowerChristoffel.at(l, i, j), k));
        contracted = vector(k -> trace((i, j) -> christoffel.at(k, i, j)));
        mixedCurvature = matrix((i, j) -> raise(l -> u.curvature(l, j), i));
        upperCurvature = symmetric((i, j) -> raise(l -> mixedCurvature.at(i, l), j));
    }

    /** ∂ₖ of the state. */
    State d(int k) {
        return gradient.get(k);
    }

    Expr raise(Tensor.Rank1 covector, int i) {
        return sum(l -> inverse.at(i, l).times(covector.at(l)));
    }

    Expr trace(Tensor.Rank2 t) {
        return sum((i, j) -> inverse.at(i, j).times(t.at(i, j)));
    }

    Expr dot(Tensor.Rank1 a, Tensor.Rank1 b) {
        return sum(i -> a.at(i).times(raise(b, i)));
    }

    /** Tᵢⱼ − ⅓γ̃ᵢⱼγ̃ᵏˡTₖₗ. */
    Tensor.Rank2 traceFree(Tensor.Rank2 t) {
        Expr third = trace(t).times(-1.0 / 3).evaluated();
        return symmetric((i, j) -> t.at(i, j).plus(u.metric(i, j).times(third)));
    }

    /** Ãᵢⱼ Ãⁱʲ. */
    Expr curvatureSquared() {
        return sum((i, j) -> u.curvature(i, j).times(upperCurvature.at(i, j)));
    }

    /** D̃₍ᵢvⱼ₎ = ∂₍ᵢvⱼ₎ − Γ̃ᵏᵢⱼvₖ, where the field v is the gradient of a scalar. */
    private Tensor.Rank2 hessian(Field field) {
        Tensor.Rank2 partial = Tensor.symmetrised((i, j) -> d(i).get(field, j));
        return symmetric((i, j) ->
                partial.at(i, j).minus(sum(k -> christoffel.at(k, i, j).times(u.get(field, k)))));
    }

    /** W²∇ᵢ∇ⱼα = W²D̃₍ᵢaⱼ₎ + 2Wa₍ᵢwⱼ₎ − Wγ̃ᵢⱼγ̃ᵏˡaₖwₗ. */
    Tensor.Rank2 lapseHessian() {
        Expr w = u.conformalFactor();
        Tensor.Rank2 conformal = hessian(Field.LAPSE_GRADIENT);
        Tensor.Rank2 mixed = Tensor.symmetrised((i, j) -> u.lapseGradient(i).times(u.conformalGradient(j)));
        Expr product = dot(u::lapseGradient, u::conformalGradient);
        return symmetric((i, j) -> w.times(w.times(conformal.at(i, j))
                .plus(mixed.at(i, j).times(2))
                .minus(u.metric(i, j).times(product))));
    }

    /** W²Rᵢⱼ = W²R̃ᵢⱼ + WD̃₍ᵢwⱼ₎ + γ̃ᵢⱼγ̃ᵏˡ(WD̃ₖwₗ − 2wₖwₗ), which stays finite at a puncture. */
    Tensor.Rank2 ricci() {
        Expr w = u.conformalFactor();
        Tensor.Rank2 conformal = conformalRicci();
        Tensor.Rank2 hessian = hessian(Field.CONFORMAL_GRADIENT);
        Expr isotropic = w.times(trace(hessian))
                .minus(dot(u::conformalGradient, u::conformalGradient).times(2));
        return symmetric((i, j) -> w.times(w.times(conformal.at(i, j)).plus(hessian.at(i, j)))
                .plus(u.metric(i, j).times(isotropic)));
    }

    /**
     * R̃ᵢⱼ = −γ̃ˡᵐ∂ₗDₘᵢⱼ + γ̃ₖ₍ᵢ∂ⱼ₎Γ̃ᵏ + Γ̂ᵏΓ̃₍ᵢⱼ₎ₖ + γ̃ˡᵐ(2Γ̃ᵏₗ₍ᵢΓ̃ⱼ₎ₖₘ + Γ̃ᵏᵢₘΓ̃ₖₗⱼ). It differentiates
     * the evolved Γ̃ᵏ. With derivatives of Dₖᵢⱼ in its place, the system would be ill-posed.
     */
    private Tensor.Rank2 conformalRicci() {
        // The last two terms are Γ̃ᵏₗ₍ᵢ times this partner, γ̃ˡᵐ(Γ̃ₖⱼₘ + 2Γ̃ⱼₖₘ).
        Tensor.Rank3 partner = (j, k, l) -> raise(
                m -> lowerChristoffel
                        .at(k, j, m)
                        .plus(lowerChristoffel.at(j, k, m).times(2))
                        .evaluated(),
                l);
        Tensor.Rank2 firstOrder =
                Tensor.symmetrised((i, j) -> sum(k -> u.metric(k, i).times(d(j).connection(k)))
                        .plus(sum(k -> contracted.at(k).times(lowerChristoffel.at(i, j, k))))
                        .plus(sum((k, l) -> christoffel.at(k, l, i).times(partner.at(j, k, l)))));
        return symmetric((i, j) -> firstOrder.at(i, j).minus(trace((l, m) -> d(l).metricGradient(m, i, j))));
    }

    /** D̃ₖÃᵢⱼ = ∂ₖÃᵢⱼ − Γ̃ᵐₖᵢÃₘⱼ − Γ̃ᵐₖⱼÃᵢₘ. */
    Expr curvatureDerivative(int k, int i, int j) {
        return d(k).curvature(i, j)
                .minus(sum(m -> christoffel.at(m, k, i).times(u.curvature(m, j))))
                .minus(sum(m -> christoffel.at(m, k, j).times(u.curvature(i, m))));
    }
}
