package trumpet.physics.initialdata;

import org.hipparchus.analysis.UnivariateFunction;
import org.hipparchus.analysis.integration.gauss.GaussIntegrator;
import org.hipparchus.analysis.integration.gauss.GaussIntegratorFactory;

/**
 * The expected time and number of orbits until a quasi-circular binary of total mass 1 merges: a post-Newtonian
 * inspiral to the last stable orbit, and then a plunge. The constants of both are fitted to the model IMRPhenomT
 * (Estellés et al. 2022). For mass ratios to 8, aligned spins to ±0.9 and separations from 5 to 12, the result is that
 * model's to 8% + 50 in time and 8% + 0.5 in orbits. Spin in the orbital plane enters only the initial frequency.
 */
public record Inspiral(double time, double orbits) {
    private static final GaussIntegratorFactory RULES = new GaussIntegratorFactory();
    private static final Inspiral PLUNGE = new Inspiral(55, 0.8);
    /** The series of the chirp rate is of no use at a higher frequency parameter. */
    private static final double SERIES_LIMIT = 1.0 / 3;

    /** The parameters are those of {@link QuasiCircular#of}. */
    public static Inspiral of(double massRatio, double[] spin1, double[] spin2, double separation) {
        PostNewtonian binary = new PostNewtonian(massRatio, spin1, spin2);
        return from(binary, binary.frequencyParameter(separation));
    }

    /** The rest of the inspiral, from the frequency parameter x = Ω^⅔ of {@code start} on. */
    static Inspiral from(PostNewtonian binary, double start) {
        // In x. A test mass about a hole without spin has 1/6.
        double lastStable = 0.176 * (1 + 3 * binary.symmetricMassRatio()) * StrictMath.exp(0.58 * binary.alignedSpin());
        double end = Math.min(lastStable, SERIES_LIMIT);
        if (start >= end) {
            return PLUNGE;
        }
        // dt/dx vanishes at the last stable orbit. The factor that makes it so is of 4PN order, beyond the series.
        UnivariateFunction timePerX = x -> (1 - StrictMath.pow(x / lastStable, 4)) / binary.chirpRate(x);
        GaussIntegrator gauss = RULES.legendre(64, start, end);
        double phase = gauss.integrate(x -> x * Math.sqrt(x) * timePerX.value(x));
        return new Inspiral(gauss.integrate(timePerX) + PLUNGE.time, phase / (2 * Math.PI) + PLUNGE.orbits);
    }
}
