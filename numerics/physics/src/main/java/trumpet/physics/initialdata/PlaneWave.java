package trumpet.physics.initialdata;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import trumpet.physics.math.Vectors;
import trumpet.scheme.element.Projections;

/** A diagonal metric that travels along x at the speed of light. Each is an exact solution in harmonic slicing. */
public record PlaneWave(Kind kind, double amplitude, double wavelength, double pulseWidth) implements InitialData {
    /** The waves. */
    public enum Kind {
        /** Eq. (44): γ_yy = 1 + b and γ_zz = 1 − b, exact up to b². */
        LINEAR,
        /** Eq. (45): α² = γ_xx = 1 − A sin. */
        GAUGE,
        /** As the gauge wave, with one Gaussian in each wavelength. */
        GAUGE_PULSE
    }

    @Override
    public void evaluate(double[] position, double[] state) {
        evaluate(position[0], state);
    }

    @Override
    public Optional<Projections.StateFunction> exactAt(double time) {
        return Optional.of((position, state) -> evaluate(position[0] - time, state));
    }

    private void evaluate(double retarded, double[] state) {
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
        new DiagonalSlice(
                        lapse,
                        new double[] {0.5 * lapse * logSlope[0], 0, 0},
                        metric,
                        new double[][] {logSlope},
                        Vectors.scaled(logSlope, 0.5 / lapse))
                .write(state);
    }
}
