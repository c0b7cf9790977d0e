package trumpet.equations;

import java.util.Map;
import trumpet.equations.symbolic.Derivative;
import trumpet.equations.symbolic.Expr;

/**
 * A slicing condition of the Bona-Massó family, ∂ₜα − βᵏ∂ₖα = −f(α)(K − K₀). The paper writes f = α²g(α). The equation
 * of the lapse's gradient, and the speed W√f of its waves, follow from f.
 */
public interface Slicing {
    /** The value of {@code gauge.slicing} that chooses it. */
    String name();

    /** f(α), which must be positive for every lapse that occurs. */
    Expr function(Expr lapse);

    /** df/dα. A function that uses abs, min or max must override this. */
    default Expr derivative(Expr lapse) {
        return new Derivative(Map.of(lapse, Expr.ONE)).of(function(lapse));
    }
}
