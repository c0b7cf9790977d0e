package trumpet.equations;

import static trumpet.equations.symbolic.Tensor.sum;
import static trumpet.equations.symbolic.Tensor.symmetric;

import trumpet.equations.symbolic.Tensor;

/** The electric and magnetic parts of the Weyl tensor in vacuum. Ψ₄ = (Eᵢⱼ − i Bᵢⱼ) m̄ⁱ m̄ʲ. */
public final class Weyl {
    private Weyl() {}

    /** W²Eᵢⱼ = W²[Rᵢⱼ + KKᵢⱼ − KᵢₖKᵏⱼ]ᵀᶠ = [W²Rᵢⱼ + ⅓KÃᵢⱼ − ÃᵢₖÃᵏⱼ]ᵀᶠ. */
    public static Tensor.Rank2 electric(Geometry g) {
        State u = g.u;
        Tensor.Rank2 ricci = g.ricci();
        return g.traceFree(symmetric((i, j) -> ricci.at(i, j)
                .plus(u.trace().times(u.curvature(i, j)).times(1.0 / 3))
                .minus(sum(k -> u.curvature(i, k).times(g.mixedCurvature.at(k, j))))));
    }

    /**
     * W²Bᵢⱼ, where Bᵢⱼ is the symmetric part of εᵢᵏˡ∇ₖKₗⱼ. In conformal variables that is the symmetric part of
     * γ̃ᵢₘεᵐᵏˡ(WD̃ₖÃₗⱼ − wₖÃₗⱼ), with the Levi-Civita symbol: terms proportional to the metric drop out.
     */
    public static Tensor.Rank2 magnetic(Geometry g) {
        State u = g.u;
        Tensor.Rank3 derivative = (k, l, j) -> u.conformalFactor()
                .times(g.curvatureDerivative(k, l, j))
                .minus(u.conformalGradient(k).times(u.curvature(l, j)));
        Tensor.Rank2 curl =
                (m, j) -> derivative.at((m + 1) % 3, (m + 2) % 3, j).minus(derivative.at((m + 2) % 3, (m + 1) % 3, j));
        return Tensor.symmetrised((i, j) -> sum(m -> u.metric(i, m).times(curl.at(m, j))));
    }
}
