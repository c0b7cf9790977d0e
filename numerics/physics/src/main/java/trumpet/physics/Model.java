package trumpet.physics;

import java.util.LinkedHashMap;
import java.util.Map;
import trumpet.kernels.Frame;
import trumpet.scheme.EquationSystem;

/** A system of equations whose points begin with the spacetime variables, together with its diagnostics. */
public interface Model extends EquationSystem {
    /** A kernel that computes the Hamiltonian and the three momentum constraints from the state and its derivatives. */
    Frame newConstraints();

    boolean hasMatter();

    GaugeSettings gauge();

    /** The variables that probes, cuts and slices can output, by name. They belong to one thread. */
    Map<String, Quantity> newQuantities();

    default Map<String, Double> describe(double[] state) {
        Map<String, Double> values = new LinkedHashMap<>();
        newQuantities().forEach((name, quantity) -> values.put(name, quantity.of(state, 0)));
        return values;
    }
}
