package trumpet.physics.orbit;

import java.util.Optional;

/**
 * The oscillation of the orbital frequency about its slow rise, taken back to t = 0: Ω = Ω̄ (1 + cosine cos χ + sine
 * sin χ)², with the radial phase χ. For Kepler's ellipse that is exact, and {@link #value} is its eccentricity.
 *
 * @param error one standard deviation of the value
 * @param fieldStrength x, such that the radial frequency is k Ω with k² = 1 − 6x: about M/r, or 0 in Newton's gravity
 */
public record Eccentricity(double cosine, double sine, double error, double fieldStrength) {
    /**
     * The momentum of each hole.
     *
     * @param radial positive inwards
     */
    public record Momenta(double tangential, double radial) {}

    /** Empty for less than one orbit between the settling of the gauge and the plunge. */
    public static Optional<Eccentricity> of(Orbit orbit, double mass) {
        return FrequencyFit.of(orbit, mass).map(FrequencyFit::solve);
    }

    public double value() {
        return StrictMath.hypot(cosine, sine);
    }

    /**
     * The initial momenta that cancel the oscillation, from epicycles about a circular geodesic of Schwarzschild. Too
     * much tangential momentum starts the orbit at its periastron, with cosine = 2 (1 − 3x)² / [k² (1 − 2x)] δp_t/p_t.
     * Too much radial momentum gives sine = (1 − x)(1 − 3x) / [k (1 − 2x)] δp_r/p_t.
     */
    public Momenta corrected(Momenta initial) {
        double x = fieldStrength;
        double k = FrequencyFit.radialShare(x);
        double tangentialExcess = cosine * k * k * (1 - 2 * x) / (2 * (1 - 3 * x) * (1 - 3 * x));
        double radialExcess = sine * k * (1 - 2 * x) / ((1 - x) * (1 - 3 * x));
        return new Momenta(
                initial.tangential() / (1 + tangentialExcess), initial.radial() - radialExcess * initial.tangential());
    }
}
