package trumpet.physics.orbit;

import static trumpet.physics.orbit.Orbit.SETTLED;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.hipparchus.linear.RealMatrix;

/**
 * Fits the orbital frequency Ω, which depends less on the gauge than the separation does, against the orbital phase φ:
 *
 * <pre>
 * Ω = Ω̄ [1 + (Ω̄₀/Ω̄)^(19/18) (A cos χ + B sin χ)]² exp(G e^(−(t − t₀)/τ))
 * (Ω̄/Ω̄₀)^(−5/3) = 1 − bφ − c (bφ)²        dχ/dφ = √(1 − 6 s Ω̄^(2/3))
 * </pre>
 *
 * The powers are those of the quadrupole formula (Peters 1964), and G is what is left of the gauge's settling at t₀.
 * Two orbits hold hardly more than one radial period, too little to fix c, s, G and τ from a noisy track. So these are
 * drawn towards their usual values, the more strongly the worse the model fits.
 * Times and frequencies are in units of the total mass.
 */
final class FrequencyFit {
    /** The fit ends when the orbital frequency exceeds this, or after {@link #MOST_ORBITS}. */
    private static final double PLUNGING = 0.09;

    private static final double MOST_ORBITS = 3;
    private static final int BINS = 64;

    /** Residuals are smooth, so the bins count as this many independent measurements. */
    private static final int INDEPENDENT = 8;

    private static final int REWEIGHTINGS = 6;

    /** The places of ln Ω̄₀, b times the last φ, A and B among the parameters. Then come c, s, G and ln τ. */
    private static final int LOG_FREQUENCY = 0;

    private static final int CHIRP = 1;
    private static final int COSINE = 2;
    private static final int SINE = 3;
    private static final int CURVATURE = 4;
    private static final int PRECESSION = 5;
    private static final int GAUGE = 6;
    private static final int LOG_GAUGE_TIME = 7;

    /** The prior means of c, s, G and ln τ. */
    private static final double[] USUAL = {0.1, 0.85, 0, StrictMath.log(15)};

    /** Their prior standard deviations. */
    private static final double[] SCATTER = {0.1, 0.15, 0.02, 0.4};

    private record Solution(Eccentricity eccentricity, double cost) {}

    private final double width;
    private final double[] phases = new double[BINS];
    private final double[] logFrequencies = new double[BINS];

    private FrequencyFit(Orbit orbit, double mass, double end) {
        width = (end - SETTLED) / BINS;
        double[] edges = new double[BINS + 1];
        Arrays.setAll(edges, n -> orbit.phaseAt((SETTLED + n * width) * mass));
        // Punctures start from rest, as the shift does, and so lag behind the orbit that their momenta began.
        double lag = SETTLED * (edges[BINS / 8] - edges[0]) / (BINS / 8.0 * width) - edges[0];
        Arrays.setAll(phases, n -> 0.5 * (edges[n] + edges[n + 1]) + lag);
        Arrays.setAll(logFrequencies, n -> StrictMath.log((edges[n + 1] - edges[n]) / width));
    }

    static Optional<FrequencyFit> of(Orbit orbit, double mass) {
        double step = 5;
        double end = SETTLED;
        double turned = 0;
        while ((end + step) * mass <= orbit.end() && turned < 2 * Math.PI * MOST_ORBITS) {
            double angle = orbit.phaseAt((end + step) * mass) - orbit.phaseAt(end * mass);
            if (angle > PLUNGING * step || angle <= 0) {
                break;
            }
            turned += angle;
            end += step;
        }
        return turned < 2 * Math.PI ? Optional.empty() : Optional.of(new FrequencyFit(orbit, mass, end));
    }

    /** The radial frequency over the orbital one. It would vanish at the last stable orbit. */
    static double radialShare(double fieldStrength) {
        return Math.sqrt(Math.max(0.04, 1 - 6 * fieldStrength));
    }

    /** The misfit has several local minima in the precession parameter s, so the fit starts from three values of it. */
    Eccentricity solve() {
        return DoubleStream.of(0.85, 0.45, 0)
                .mapToObj(this::solveFrom)
                .min(Comparator.comparingDouble(Solution::cost))
                .orElseThrow()
                .eccentricity();
    }

    private Solution solveFrom(double precession) {
        double chirp = 1 - StrictMath.exp(-5.0 / 3 * (logFrequencies[BINS - 1] - logFrequencies[0]));
        double[] p = {logFrequencies[0], chirp, 0, 0, USUAL[0], precession, USUAL[2], USUAL[3]};
        double noise = 1e-3;
        for (int round = 0; round < REWEIGHTINGS; round++) {
            p = weighted(noise).minimise(p);
            noise = Math.max(1e-6, Math.sqrt(squared(misfits(p)) / INDEPENDENT));
        }
        RealMatrix covariance = weighted(noise).covariance(p);
        double error = Math.sqrt(0.5 * (covariance.getEntry(COSINE, COSINE) + covariance.getEntry(SINE, SINE)));
        double fieldStrength = p[PRECESSION] * StrictMath.exp(2.0 / 3 * p[LOG_FREQUENCY]);
        return new Solution(
                new Eccentricity(p[COSINE], p[SINE], error, fieldStrength),
                INDEPENDENT * StrictMath.log(noise) + 0.5 * squared(departures(p)));
    }

    private LeastSquares weighted(double noise) {
        return new LeastSquares(p -> {
            double[] all = Arrays.copyOf(misfits(p), BINS + USUAL.length);
            for (int n = 0; n < BINS; n++) {
                all[n] /= noise;
            }
            System.arraycopy(departures(p), 0, all, BINS, USUAL.length);
            return all;
        });
    }

    private static double squared(double[] values) {
        return Arrays.stream(values).map(value -> value * value).sum();
    }

    /** How far c, s, G and ln τ are from their prior means, in standard deviations. */
    private static double[] departures(double[] p) {
        double[] departures = new double[USUAL.length];
        Arrays.setAll(departures, n -> (p[CURVATURE + n] - USUAL[n]) / SCATTER[n]);
        return departures;
    }

    /** The model's ln Ω less the measured one, in each bin of time. */
    private double[] misfits(double[] p) {
        double[] misfits = new double[BINS];
        double radialPhase = 0;
        double share = radialShare(p[PRECESSION] * StrictMath.exp(2.0 / 3 * p[LOG_FREQUENCY]));
        for (int n = 0; n < BINS; n++) {
            double spent = p[CHIRP] * phases[n] / phases[BINS - 1];
            double rise = -0.6 * StrictMath.log(Math.max(1e-6, 1 - spent - p[CURVATURE] * spent * spent));
            double next = radialShare(p[PRECESSION] * StrictMath.exp(2.0 / 3 * (p[LOG_FREQUENCY] + rise)));
            radialPhase += 0.5 * (share + next) * (phases[n] - (n == 0 ? 0 : phases[n - 1]));
            share = next;
            double oscillation = StrictMath.exp(-19.0 / 18 * rise)
                    * (p[COSINE] * StrictMath.cos(radialPhase) + p[SINE] * StrictMath.sin(radialPhase));
            double gauge = p[GAUGE] * StrictMath.exp(-(n + 0.5) * width * StrictMath.exp(-p[LOG_GAUGE_TIME]));
            misfits[n] = p[LOG_FREQUENCY]
                    + rise
                    + 2 * StrictMath.log(Math.max(1e-6, 1 + oscillation))
                    + gauge
                    - logFrequencies[n];
        }
        return misfits;
    }
}
