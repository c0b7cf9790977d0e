package trumpet.equations;

import static trumpet.equations.symbolic.Tensor.matrix;
import static trumpet.equations.symbolic.Tensor.rank3;
import static trumpet.equations.symbolic.Tensor.sum;
import static trumpet.equations.symbolic.Tensor.symmetric;
import static trumpet.equations.symbolic.Tensor.vector;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import trumpet.equations.symbolic.Derivative;
import trumpet.equations.symbolic.Expr;
import trumpet.equations.symbolic.Tensor;

/**
 * The right-hand side (RHS) of the first-order BSSNOK system, Eqs. (13) to (24) of the paper, with the corrections
 * listed in docs/method.md. The formulas write d/dt for ∂ₜ − βᵏ∂ₖ, aₖ and wₖ for the evolved gradients of α and W, and
 * f for the slicing function; docs/equations.md has all symbols.
 */
public final class Bssnok {
    private final State u;
    private final Geometry g;
    private final Gauge gauge;
    private final StressEnergy matter;
    /** Bₖᵏ. */
    private final Expr expansion;
    /** Cⁱⱼₖ = ∂₍ⱼBₖ₎ⁱ, indexed i, j, k. */
    private final Tensor.Rank3 shiftHessian;
    /** ∂₍ⱼBₖ₎ᵏ. */
    private final Tensor.Rank1 expansionGradient;
    /** Σᵢᵏ = Bᵢᵏ − ⅓δᵢᵏBₘᵐ, the trace-free part of the shift's gradient. */
    private final Tensor.Rank2 shear;

    /** W²∇ᵢ∇ⱼα. */
    private final Tensor.Rank2 lapseHessian;
    /** W²[α(Rᵢⱼ − 8πSᵢⱼ) − ∇ᵢ∇ⱼα]ᵀᶠ. */
    private final Tensor.Rank2 curvatureForce;

    public Bssnok(Geometry geometry, Gauge gauge, StressEnergy matter) {
        this.u = geometry.u;
        this.g = geometry;
        this.gauge = gauge;
        this.matter = matter;
        expansion = sum(k -> u.shiftGradient(k, k));
        shiftHessian = rank3((i, j, k) -> g.d(j).shiftGradient(k, i)
                .plus(g.d(k).shiftGradient(j, i))
                .times(0.5)
                .evaluated());
        expansionGradient = vector(j -> sum(k -> shiftHessian.at(k, j, k)));
        shear = matrix((i, k) -> u.shiftGradient(i, k)
                .minus(expansion.times(i == k ? 1.0 / 3 : 0))
                .evaluated());
        lapseHessian = g.lapseHessian();
        Tensor.Rank2 ricci = g.ricci();
        curvatureForce = g.traceFree(symmetric((i, j) -> u.lapse()
                .times(ricci.at(i, j).minus(conformalStress(i, j).times(8 * Math.PI)))
                .minus(lapseHessian.at(i, j))));
    }

    /** ∂ₜ of every variable, in storage order. */
    public List<Expr> rhs() {
        return Variable.ALL.stream()
                .map(variable -> rhs(variable.field(), variable.indices()))
                .toList();
    }

    public State state() {
        return u;
    }

    public Gauge gauge() {
        return gauge;
    }

    /**
     * ∂ₜ of one component. The gauge has d/dt α = −f (K − K₀) and ∂ₜβⁱ = s (b βᵏ∂ₖβⁱ + Fⁱ), Eqs. (17) and (18), with f
     * from the {@link Slicing}, and Fⁱ and ∂ₜbⁱ from the {@link ShiftCondition}.
     */
    public Expr rhs(Field field, int... n) {
        Expr advection = advection(field, n);
        return switch (field) {
            case METRIC -> advection.plus(metricRhs(n[0], n[1]));
            case CONFORMAL_FACTOR -> advection.plus(u.conformalFactor().times(contraction()));
            case CURVATURE -> advection.plus(curvatureRhs(n[0], n[1]));
            case TRACE -> advection.plus(traceRhs());
            case LAPSE -> advection.minus(gauge.slicing().function(u.lapse()).times(u.traceExcess()));
            case SHIFT -> driven(gauge.advected().times(advection).plus(shiftSource(n[0])));
            case DRIVER -> driven(gauge.shift().driverRhs(this, n[0]));
            case CONNECTION -> advection.plus(connectionRhs(n[0]));
            case LAPSE_GRADIENT -> advection.plus(lapseGradientRhs(n[0]));
            case SHIFT_GRADIENT -> driven(shiftGradientRhs(n[0], n[1]));
            case METRIC_GRADIENT -> advection.plus(metricGradientRhs(n[0], n[1], n[2]));
            case CONFORMAL_GRADIENT -> advection.plus(conformalGradientRhs(n[0]));
            case INITIAL_TRACE -> Expr.ZERO;
        };
    }

    /** βᵏ∂ₖ of one component. */
    public Expr advection(Field field, int... indices) {
        return sum(k -> u.shift(k).times(g.d(k).get(field, indices)));
    }

    private Expr shiftSource(int i) {
        return gauge.shift().source(u, gauge, i);
    }

    /** ∂ₖ of a function of the state. Where an auxiliary variable stands for a derivative, it is used in its place. */
    private Expr gradient(int k, Expr function) {
        Map<Expr, Expr> derivatives = new HashMap<>();
        for (Variable variable : Variable.ALL) {
            int[] n = variable.indices();
            derivatives.put(
                    u.get(variable.field(), n),
                    switch (variable.field()) {
                        case LAPSE -> u.lapseGradient(k);
                        case CONFORMAL_FACTOR -> u.conformalGradient(k);
                        case SHIFT -> u.shiftGradient(k, n[0]);
                        case METRIC -> u.metricGradient(k, n[0], n[1]).times(2);
                        default -> g.d(k).get(variable.field(), n);
                    });
        }
        return new Derivative(derivatives).of(function);
    }

    /** s times the RHS, so that the same kernel also runs a frozen shift. */
    private Expr driven(Expr rhs) {
        return gauge.driven().times(rhs);
    }

    /** 2Tₖ₍ᵢ Σⱼ₎ᵏ: the Lie derivative along β of a tensor density of weight −⅔, without its advection term. */
    private Expr lie(Tensor.Rank2 t, int i, int j) {
        return sum(k -> t.at(i, k).times(shear.at(j, k)))
                .plus(sum(k -> t.at(j, k).times(shear.at(i, k))));
    }

    /** Bᵢᵏvₖ: the Lie derivative along β of a covector v, without its advection term. */
    private Expr drag(Tensor.Rank1 covector, int i) {
        return sum(k -> u.shiftGradient(i, k).times(covector.at(k)));
    }

    /** σ (derivative − auxiliary), which relaxes an auxiliary variable to the derivative that it stands for. */
    private Expr damp(Expr auxiliary, Expr derivative) {
        return gauge.damping().times(derivative.minus(auxiliary));
    }

    /** W²Sᵢⱼ. */
    private Expr conformalStress(int i, int j) {
        return u.conformalFactor().squared().times(matter.stress().at(i, j));
    }

    /** d/dt γ̃ᵢⱼ = 2γ̃ₖ₍ᵢ Σⱼ₎ᵏ − 2αÃᵢⱼ, Eq. (13). */
    private Expr metricRhs(int i, int j) {
        return lie(u::metric, i, j).minus(u.lapse().times(2).times(u.curvature(i, j)));
    }

    /** d/dt W = θW, with θ = ⅓(αK − Bₖᵏ), Eq. (14). */
    private Expr contraction() {
        return u.lapse().times(u.trace()).minus(expansion).times(1.0 / 3).evaluated();
    }

    /** d/dt Ãᵢⱼ = 2Ãₖ₍ᵢ Σⱼ₎ᵏ + W²[α(Rᵢⱼ − 8πSᵢⱼ) − ∇ᵢ∇ⱼα]ᵀᶠ + α(KÃᵢⱼ − 2ÃᵢₗÃˡⱼ), Eq. (15). */
    private Expr curvatureRhs(int i, int j) {
        Expr square = sum(l -> u.curvature(i, l).times(g.mixedCurvature.at(l, j)));
        return lie(u::curvature, i, j)
                .plus(curvatureForce.at(i, j))
                .plus(u.lapse().times(u.trace().times(u.curvature(i, j)).minus(square.times(2))));
    }

    /** d/dt K = α(ÃᵢⱼÃⁱʲ + ⅓K² + 4π(E + S)) − ∇ⁱ∇ᵢα, Eq. (16). */
    private Expr traceRhs() {
        Expr source = matter.energy().plus(g.trace(this::conformalStress)).times(4 * Math.PI);
        return u.lapse()
                .times(g.curvatureSquared()
                        .plus(u.trace().squared().times(1.0 / 3))
                        .plus(source))
                .minus(g.trace(lapseHessian));
    }

    /**
     * d/dt Γ̃ⁱ = γ̃ʲᵏCⁱⱼₖ + γ̃ⁱʲ(⅓Cᵏⱼₖ − (4/3)α∂ⱼK − 16παSⱼ) + ⅔Γ̂ⁱBₖᵏ − Γ̂ᵏBₖⁱ
     * − 2Ãⁱʲ(aⱼ + 3αwⱼ/W) + 2αΓ̃ⁱⱼₖÃʲᵏ, Eq. (20).
     * Γ̂ⁱ = γ̃ʲᵏΓ̃ⁱⱼₖ is computed from Dₖᵢⱼ. With the evolved Γ̃ⁱ in its place, black holes drift in mass.
     */
    private Expr connectionRhs(int i) {
        Expr lapse = u.lapse();
        Tensor.Rank1 force = j -> expansionGradient
                .at(j)
                .times(1.0 / 3)
                .minus(lapse.times(g.d(j).trace()).times(4.0 / 3))
                .minus(lapse.times(matter.momentum().at(j)).times(16 * Math.PI));
        Tensor.Rank1 slope = j -> u.lapseGradient(j)
                .plus(lapse.over(u.conformalFactor())
                        .times(u.conformalGradient(j))
                        .times(3));
        return g.trace((j, k) -> shiftHessian.at(i, j, k))
                .plus(g.raise(force, i))
                .plus(g.contracted.at(i).times(expansion).times(2.0 / 3))
                .minus(sum(k -> g.contracted.at(k).times(u.shiftGradient(k, i))))
                .minus(sum(j -> g.upperCurvature.at(i, j).times(slope.at(j))).times(2))
                .plus(lapse.times(2)
                        .times(sum((j, k) -> g.christoffel.at(i, j, k).times(g.upperCurvature.at(j, k)))));
    }

    /** d/dt aᵢ = Bᵢᵏaₖ − f∂ᵢ(K − K₀) − f′(K − K₀)aᵢ + σ(∂ᵢα − aᵢ), Eq. (21). */
    private Expr lapseGradientRhs(int i) {
        return drag(u::lapseGradient, i)
                .minus(gauge.slicing().function(u.lapse()).times(g.d(i).traceExcess()))
                .minus(gauge.slicing()
                        .derivative(u.lapse())
                        .times(u.traceExcess())
                        .times(u.lapseGradient(i)))
                .plus(damp(u.lapseGradient(i), g.d(i).lapse()));
    }

    /** ∂ₜBₖⁱ = s[∂ₖFⁱ + b(βᵐ∂ₘBₖⁱ + BₖᵐBₘⁱ) − μα²W⁴γ̃ⁱʲγ̃ⁿˡ(∂ₖDₗⱼₙ − ∂ₗDₖⱼₙ) + σ(∂ₖβⁱ − Bₖⁱ)], Eq. (22). */
    private Expr shiftGradientRhs(int k, int i) {
        Tensor.Rank1 curl =
                j -> g.trace((n, l) -> g.d(k).metricGradient(l, j, n).minus(g.d(l).metricGradient(k, j, n)));
        Expr weight =
                gauge.mu().times(u.lapse().times(u.conformalFactor().squared()).squared());
        return gradient(k, shiftSource(i))
                .plus(gauge.advected()
                        .times(advection(Field.SHIFT_GRADIENT, k, i).plus(drag(m -> u.shiftGradient(m, i), k))))
                .minus(weight.times(g.raise(curl, i)))
                .plus(damp(u.shiftGradient(k, i), g.d(k).shift(i)));
    }

    /**
     * d/dt Dₖᵢⱼ = γ̃ₘ₍ᵢCᵐⱼ₎ₖ + ⅓γ̃ᵢⱼ[α(γ̃ᵐⁿ∂ₖÃₘₙ − 2ÃᵐⁿDₖₘₙ) − Cᵐₖₘ] − α∂ₖÃᵢⱼ − aₖÃᵢⱼ
     * + BₖᵐDₘᵢⱼ + 2Dₖₘ₍ᵢ Σⱼ₎ᵐ + σ(½∂ₖγ̃ᵢⱼ − Dₖᵢⱼ), Eq. (23).
     */
    private Expr metricGradientRhs(int k, int i, int j) {
        Tensor.Rank2 bending =
                Tensor.symmetrised((a, b) -> sum(m -> u.metric(m, a).times(shiftHessian.at(m, k, b))));
        Expr traceDrift = g.trace(g.d(k)::curvature)
                .minus(sum((m, n) -> g.upperCurvature.at(m, n).times(u.metricGradient(k, m, n)))
                        .times(2));
        Expr isotropic = u.lapse()
                .times(traceDrift)
                .minus(expansionGradient.at(k))
                .times(1.0 / 3)
                .evaluated();
        return bending.at(i, j)
                .plus(u.metric(i, j).times(isotropic))
                .minus(u.lapse().times(g.d(k).curvature(i, j)))
                .minus(u.lapseGradient(k).times(u.curvature(i, j)))
                .plus(drag(m -> u.metricGradient(m, i, j), k))
                .plus(lie((a, b) -> u.metricGradient(k, a, b), i, j))
                .plus(damp(u.metricGradient(k, i, j), g.d(k).metric(i, j).times(0.5)));
    }

    /** d/dt wᵢ = Bᵢᵏwₖ + θwᵢ + ⅓W(Kaᵢ + α∂ᵢK − Cᵏᵢₖ) + σ(∂ᵢW − wᵢ), Eq. (24). */
    private Expr conformalGradientRhs(int i) {
        Expr slope = u.lapseGradient(i)
                .times(u.trace())
                .plus(u.lapse().times(g.d(i).trace()))
                .minus(expansionGradient.at(i));
        return drag(u::conformalGradient, i)
                .plus(u.conformalGradient(i).times(contraction()))
                .plus(u.conformalFactor().times(slope).times(1.0 / 3))
                .plus(damp(u.conformalGradient(i), g.d(i).conformalFactor()));
    }
}
