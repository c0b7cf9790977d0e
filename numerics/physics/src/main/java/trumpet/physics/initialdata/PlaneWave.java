package trumpet.physics.initialdata;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import trumpet.equations.gauges.HarmonicSlicing;
import trumpet.physics.Model;
import trumpet.physics.math.Vectors;
import trumpet.scheme.element.Projections;

/** A diagonal metric that travels along x at the speed of light. Each is an exact solution in harmonic slicing. */
public record PlaneWave(Kind kind, double amplitude, double wavelength, double pulseWidth) implements AdmData {
    static final DataType GAUGE_WAVE = type(
            "gauge-wave",
            Kind.GAUGE,
            "Flat space in coordinates that ripple along x, with `amplitude` and `wavelength`.");
    static final DataType GAUGE_PULSE = type(
            "gauge-pulse", Kind.GAUGE_PULSE, "A gauge wave with one Gaussian of `pulse-width` in each wavelength.");
    static final DataType LINEAR_WAVE =
            type("linear-wave", Kind.LINEAR, "A weak gravitational wave along x, with `amplitude` and `wavelength`.");

    /** A linear wave is exact up to its amplitude squared. */
    private static final double MOST_LINEAR_AMPLITUDE = 1e-3;

    /** The waves, with b = A sin 2π(x − t)/λ. */
    public enum Kind {
        /** γ_yy = 1 + b and γ_zz = 1 − b, Eq. (44). It is exact up to b². */
        LINEAR,
        /** α² = γ_xx = 1 − b, Eq. (45). */
        GAUGE,
        /** As the gauge wave, but b is one Gaussian in each wavelength. */
        GAUGE_PULSE
    }

    private static DataType type(String name, Kind kind, String description) {
        return new DataType(
                name,
                DataType.Content.VACUUM,
                description,
                List.of(),
                in -> new PlaneWave(kind, in.amplitude(), in.wavelength(), in.pulseWidth()));
    }

    @Override
    public AdmPoint at(double[] position) {
        return profile(position[0]);
    }

    @Override
    public Optional<Projections.StateFunction> exactAt(double time) {
        return Optional.of(AdmToBssnok.converted(position -> profile(position[0] - time)));
    }

    @Override
    public Optional<String> whyInexactIn(Model model) {
        if (kind == Kind.LINEAR) {
            return Optional.of("a linear wave solves the equations only while it is weak; set"
                            + " initial-data.amplitude to " + MOST_LINEAR_AMPLITUDE + " or less")
                    .filter(reason -> Math.abs(amplitude) > MOST_LINEAR_AMPLITUDE);
        }
        return model.gauge().slicing() instanceof HarmonicSlicing
                        && !model.gauge().shift().moves()
                ? Optional.empty()
                : Optional.of("this wave is exact only with harmonic slicing and a frozen shift; set"
                        + " gauge { slicing = harmonic, shift = frozen }");
    }

    /** The wave at x − t. */
    private AdmPoint profile(double retarded) {
        double x = Math.IEEEremainder(retarded, wavelength);
        double k = 2 * Math.PI / wavelength;
        boolean pulse = kind == Kind.GAUGE_PULSE;
        double value = amplitude * (pulse ? StrictMath.exp(-x * x / (pulseWidth * pulseWidth)) : StrictMath.sin(k * x));
        double slope = pulse ? -2 * x / (pulseWidth * pulseWidth) * value : amplitude * k * StrictMath.cos(k * x);
        double[] pattern = kind == Kind.LINEAR ? new double[] {0, 1, -1} : new double[] {-1, 0, 0};
        double[] metric = Arrays.stream(pattern).map(sign -> 1 + sign * value).toArray();
        double[] logSlope = IntStream.range(0, 3)
                .mapToDouble(i -> pattern[i] * slope / metric[i])
                .toArray();
        double lapse = Math.sqrt(metric[0]);
        // K_ij = −∂ₜγ_ij / 2α, and ∂ₜ = −∂ₓ.
        return new AdmPoint(
                lapse,
                new double[] {0.5 * lapse * logSlope[0], 0, 0},
                new SliceGeometry.Diagonal(metric, new double[][] {logSlope}, Vectors.scaled(logSlope, 0.5 / lapse)));
    }
}
