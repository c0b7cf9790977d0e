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
    public static Map<String, Double> of(double[] state) {
        double lapse = lapse(state, 0);
        double w = conformalFactor(state, 0);
        Map<String, Double> values = new LinkedHashMap<>();
        values.put("alpha", lapse);
        values.put("psi", psi(state, 0));
        for (int row = 0; row < Field.VARIABLES; row++) {
            Variable variable = Variable.ALL.get(row);
            switch (variable.field()) {
                case LAPSE -> values.put("ln_alpha", StrictMath.log(lapse));
                case CONFORMAL_FACTOR -> values.put("phi", -0.5 * StrictMath.log(w));
                case LAPSE_GRADIENT -> values.put(variable.name().replace("dalpha", "A"), state[row] / lapse);
                case CONFORMAL_GRADIENT -> values.put(variable.name().replace("dW", "P"), -0.5 * state[row] / w);
                default -> values.put(variable.name(), state[row]);
            }
        }
        return values;
    }

    /** Interpolation can undershoot the floor next to a puncture. */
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
