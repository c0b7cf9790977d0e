package trumpet.physics.waves;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.hipparchus.complex.Complex;
import trumpet.physics.math.Vectors;

/** A complex function of time, such as one mode of a wave, at equally spaced times. */
public record Signal(double start, double spacing, double[] real, double[] imaginary) {
    /** Where the amplitude is greatest. */
    public record Peak(double time, double amplitude) {}

    /** As many equally spaced samples as were given, over the same times, which must rise. */
    public static Signal resampled(double[] times, double[] real, double[] imaginary) {
        Resampler even = Resampler.even(times, times.length);
        return new Signal(times[0], Resampler.meanSpacing(times), even.apply(real), even.apply(imaginary));
    }

    public int size() {
        return real.length;
    }

    public double time(int sample) {
        return start + sample * spacing;
    }

    public double end() {
        return time(size() - 1);
    }

    public double[] times() {
        return IntStream.range(0, size()).mapToDouble(this::time).toArray();
    }

    public Complex value(int sample) {
        return new Complex(real[sample], imaginary[sample]);
    }

    public double amplitude(int sample) {
        return Math.sqrt(real[sample] * real[sample] + imaginary[sample] * imaginary[sample]);
    }

    public double[] amplitudes() {
        return IntStream.range(0, size()).mapToDouble(this::amplitude).toArray();
    }

    /** The argument, continued without jumps of 2π. */
    public double[] phases() {
        double[] phases = new double[size()];
        for (int n = 0; n < phases.length; n++) {
            double angle = StrictMath.atan2(imaginary[n], real[n]);
            phases[n] = n == 0 ? angle : angle + 2 * Math.PI * Math.rint((phases[n - 1] - angle) / (2 * Math.PI));
        }
        return phases;
    }

    /** Interpolated to other equally spaced times. Beyond its ends a signal keeps its first or last value. */
    public Signal sampled(double from, double step, int count) {
        double[] targets = new double[count];
        Arrays.setAll(targets, n -> from + n * step);
        Resampler resampler = new Resampler(times(), targets);
        return new Signal(from, step, resampler.apply(real), resampler.apply(imaginary));
    }

    /** The samples between two times. There may be none. */
    public Signal between(double from, double to) {
        int first = (int) Math.min(size(), Math.max(0, Math.ceil((from - start) / spacing - 1e-9)));
        int beyond = (int) Math.max(first, Math.min(size(), Math.floor((to - start) / spacing + 1e-9) + 1));
        return new Signal(
                time(first),
                spacing,
                Arrays.copyOfRange(real, first, beyond),
                Arrays.copyOfRange(imaginary, first, beyond));
    }

    /** The same values, that much later. */
    public Signal delayed(double delay) {
        return new Signal(start + delay, spacing, real, imaginary);
    }

    public Signal conjugate() {
        return new Signal(start, spacing, real, Vectors.scaled(imaginary, -1));
    }

    public Signal times(Complex factor) {
        Signal product = new Signal(start, spacing, new double[size()], new double[size()]);
        Arrays.setAll(product.real, n -> real[n] * factor.getReal() - imaginary[n] * factor.getImaginary());
        Arrays.setAll(product.imaginary, n -> real[n] * factor.getImaginary() + imaginary[n] * factor.getReal());
        return product;
    }

    /** ∫ conj(this) other dt, for a signal with the same times. */
    public Complex overlap(Signal other) {
        double re = 0;
        double im = 0;
        for (int n = 0; n < real.length; n++) {
            re += real[n] * other.real[n] + imaginary[n] * other.imaginary[n];
            im += real[n] * other.imaginary[n] - imaginary[n] * other.real[n];
        }
        return new Complex(re * spacing, im * spacing);
    }

    /** ∫ |this|² dt. */
    public double power() {
        return overlap(this).getReal();
    }

    /** The first sample of the greatest amplitude. */
    public int strongest() {
        int top = 0;
        for (int n = 1; n < size(); n++) {
            top = amplitude(n) > amplitude(top) ? n : top;
        }
        return top;
    }

    /** The greatest amplitude, found between samples by a parabola. Empty until the amplitude has halved again. */
    public Optional<Peak> peak() {
        int top = strongest();
        if (top == 0 || amplitude(size() - 1) > 0.5 * amplitude(top)) {
            return Optional.empty();
        }
        double slope = 0.5 * (amplitude(top + 1) - amplitude(top - 1));
        double offset = slope / (2 * amplitude(top) - amplitude(top + 1) - amplitude(top - 1));
        return Optional.of(new Peak(time(top) + offset * spacing, amplitude(top) + 0.5 * slope * offset));
    }

    /** Half a cosine that rises from 0 at x ≤ 0 to 1 at x ≥ 1. */
    public static double fade(double x) {
        return x <= 0 ? 0 : x >= 1 ? 1 : 0.5 - 0.5 * StrictMath.cos(Math.PI * x);
    }
}
