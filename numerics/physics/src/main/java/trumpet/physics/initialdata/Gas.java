package trumpet.physics.initialdata;

import trumpet.equations.Field;
import trumpet.equations.Fluid;
import trumpet.physics.math.Vectors;

/** The primitive variables of an ideal gas. The velocity is vⁱ, as the Eulerian observer measures it. */
public record Gas(double density, double[] velocity, double pressure) {
    public static Gas alongX(double density, double velocity, double pressure) {
        return new Gas(density, new double[] {velocity, 0, 0}, pressure);
    }

    /**
     * Converts the primitive variables to the conserved ones, Eqs. (6) to (8), in a state whose metric is set. With the
     * Lorentz factor L and ρh = ρ + Γp/(Γ − 1): D = √γ ρL, Sᵢ = √γ ρhL² vᵢ and E = √γ (ρhL² − p).
     */
    public void write(double adiabaticIndex, double[] state) {
        double w = state[Field.CONFORMAL_FACTOR.row()];
        double[] lower = Vectors.scaled(Vectors.contract(state, Field.METRIC.row(), velocity), 1 / (w * w));
        double lorentzSquared = 1 / (1 - Vectors.dot(lower, velocity));
        double inertia = (density + adiabaticIndex / (adiabaticIndex - 1) * pressure) * lorentzSquared;
        double volume = 1 / (w * w * w);
        state[Fluid.MASS] = volume * density * Math.sqrt(lorentzSquared);
        System.arraycopy(Vectors.scaled(lower, volume * inertia), 0, state, Fluid.MOMENTUM, 3);
        state[Fluid.ENERGY] = volume * (inertia - pressure);
    }
}
