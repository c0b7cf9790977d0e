package trumpet.physics;

import java.util.Map;
import trumpet.kernels.Frame;
import trumpet.scheme.EquationSystem;

/** A system of equations whose points begin with the spacetime variables, together with its diagnostics. */
public interface Model extends EquationSystem {
    /** From the state and its derivatives to the Hamiltonian and the three momentum constraints. */
    Frame newConstraints();

    boolean hasMatter();

    Scalar.Reader newReader();

    /** The values that users see of a point, by name. */
    Map<String, Double> describe(double[] state);
}
