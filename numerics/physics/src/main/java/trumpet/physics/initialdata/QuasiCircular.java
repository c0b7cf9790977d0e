package trumpet.physics.initialdata;

/**
 * The post-Newtonian momentum of each hole in a quasi-circular binary of total mass 1. Hole 1 lies on +x and has the
 * momentum (−radial, tangential, 0); hole 2 has the opposite.
 *
 * @param radial positive inwards
 */
public record QuasiCircular(double tangential, double radial) {
    /**
     * Meant for separations from 5 up.
     *
     * @param massRatio m₁/m₂
     * @param spin1 dimensionless, as is {@code spin2}
     * @param separation the coordinate distance of the punctures
     */
    public static QuasiCircular of(double massRatio, double[] spin1, double[] spin2, double separation) {
        PostNewtonian binary = new PostNewtonian(massRatio, spin1, spin2);
        // Radiation raises the frequency parameter x, and the orbit shrinks at dr/dt = (dx/dt) / (dx/dr).
        double step = 1e-4 * separation;
        double slope = (binary.frequencyParameter(separation + step) - binary.frequencyParameter(separation - step))
                / (2 * step);
        double infall = -binary.chirpRate(binary.frequencyParameter(separation)) / slope;
        return new QuasiCircular(
                binary.tangentialMomentum(separation), infall / binary.inverseRadialInertia(separation));
    }
}
