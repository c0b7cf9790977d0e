package trumpet.physics;

import java.util.LinkedHashMap;
import java.util.Map;
import trumpet.equations.Constraints;
import trumpet.equations.Field;
import trumpet.equations.Variable;

/** The stored variables as the paper has them: ln α, φ, Aₖ and Pₖ in place of α, W and their gradients. */
public final class PaperVariables {
    private PaperVariables() {}

    /** Every variable of the paper by name, after {@code alpha} and {@code psi}. */
    static Map<String, Quantity> quantities() {
        Map<String, Quantity> all = new LinkedHashMap<>();
        all.put("alpha", PaperVariables::lapse);
        all.put("psi", PaperVariables::psi);
        for (Variable variable : Variable.ALL) {
            int row = variable.field().row(variable.indices());
            switch (variable.field()) {
                case LAPSE -> all.put("ln_alpha", (state, at) -> StrictMath.log(lapse(state, at)));
                case CONFORMAL_FACTOR ->
                    all.put("phi", (state, at) -> -0.5 * StrictMath.log(conformalFactor(state, at)));
                case LAPSE_GRADIENT ->
                    all.put(variable.name().replace("dalpha", "A"), (state, at) -> state[at + row] / lapse(state, at));
                case CONFORMAL_GRADIENT ->
                    all.put(
                            variable.name().replace("dW", "P"),
                            (state, at) -> -0.5 * state[at + row] / conformalFactor(state, at));
                default -> all.put(variable.name(), (state, at) -> state[at + row]);
            }
        }
        return all;
    }

    /** α, raised to its floor, below which interpolation can fall next to a puncture. */
    public static double lapse(double[] state, int at) {
        return Math.max(Constraints.FLOOR, state[at + Field.LAPSE.row()]);
    }

    public static double psi(double[] state, int at) {
        return 1 / Math.sqrt(conformalFactor(state, at));
    }

    public static double conformalFactor(double[] state, int at) {
        return Math.max(Constraints.FLOOR, state[at + Field.CONFORMAL_FACTOR.row()]);
    }
}
