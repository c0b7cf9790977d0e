package trumpet.equations;

import trumpet.equations.symbolic.Expr;
import trumpet.equations.symbolic.Tensor;

/** What the Eulerian observer measures of the matter: E, Sᵢ and Sᵢⱼ. */
public record StressEnergy(Expr energy, Tensor.Rank1 momentum, Tensor.Rank2 stress) {
    public static final StressEnergy VACUUM = new StressEnergy(Expr.ZERO, i -> Expr.ZERO, (i, j) -> Expr.ZERO);
}
