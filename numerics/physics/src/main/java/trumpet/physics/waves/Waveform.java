package trumpet.physics.waves;

import java.util.Arrays;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.hipparchus.analysis.interpolation.SplineInterpolator;
import org.hipparchus.analysis.polynomials.PolynomialSplineFunction;
import org.hipparchus.complex.Complex;
import org.jtransforms.fft.DoubleFFT_1D;

/**
 * The modes of one quantity on one sphere, at equally spaced times. {@code modes} is indexed as {@link Mode#ALL}, then
 * by time.
 */
public record Waveform(double start, double spacing, Complex[][] modes) {
    /** The share of the duration, at each end, over which a signal is faded before it is transformed. */
    private static final double TAPER = 0.04;

    /** As many equally spaced samples as were given, by cubic splines. It takes at least three. */
    public static Waveform resampled(double[] times, Complex[][] modes) {
        double last = times[times.length - 1];
        double spacing = (last - times[0]) / (times.length - 1);
        Complex[][] even = new Complex[modes.length][times.length];
        for (int mode = 0; mode < modes.length; mode++) {
            PolynomialSplineFunction real = new SplineInterpolator()
                    .interpolate(
                            times,
                            Arrays.stream(modes[mode])
                                    .mapToDouble(Complex::getReal)
                                    .toArray());
            PolynomialSplineFunction imaginary = new SplineInterpolator()
                    .interpolate(
                            times,
                            Arrays.stream(modes[mode])
                                    .mapToDouble(Complex::getImaginary)
                                    .toArray());
            Arrays.setAll(even[mode], n -> {
                double time = Math.min(last, times[0] + n * spacing);
                return new Complex(real.value(time), imaginary.value(time));
            });
        }
        return new Waveform(times[0], spacing, even);
    }

    public int size() {
        return modes[0].length;
    }

    public double time(int sample) {
        return start + sample * spacing;
    }

    /**
     * The time integral by fixed-frequency integration (Reisswig and Pollney 2011): frequencies below |m|/2 times the
     * cutoff, or below half of it for m = 0, are divided by that and not by themselves, so that no drift arises.
     */
    Waveform integrated(double cutoff, int times) {
        int padded = Integer.highestOneBit(size()) * 4;
        DoubleFFT_1D fourier = new DoubleFFT_1D(padded);
        return mapModes(start, mode -> {
            double[] pairs = new double[2 * padded];
            for (int n = 0; n < size(); n++) {
                put(pairs, n, modes[mode.index()][n].multiply(window(n)));
            }
            fourier.complexForward(pairs);
            for (int k = 0; k < padded; k++) {
                double frequency = 2 * Math.PI * (2 * k <= padded ? k : k - padded) / (padded * spacing);
                double fixed = Math.copySign(
                        Math.max(Math.abs(frequency), cutoff * Math.max(1, Math.abs(mode.m())) / 2), frequency);
                for (int n = 0; n < times; n++) {
                    put(pairs, k, k == 0 ? Complex.ZERO : get(pairs, k).divide(new Complex(0, fixed)));
                }
            }
            fourier.complexInverse(pairs, true);
            return IntStream.range(0, size()).mapToObj(n -> get(pairs, n)).toArray(Complex[]::new);
        });
    }

    private static Complex get(double[] pairs, int n) {
        return new Complex(pairs[2 * n], pairs[2 * n + 1]);
    }

    private static void put(double[] pairs, int n, Complex value) {
        pairs[2 * n] = value.getReal();
        pairs[2 * n + 1] = value.getImaginary();
    }

    private double window(int sample) {
        double inside = Math.min(1, Math.min(sample, size() - 1 - sample) / (TAPER * size()));
        return 0.5 - 0.5 * StrictMath.cos(Math.PI * inside);
    }

    Waveform mapModes(double newStart, Function<Mode, Complex[]> mapping) {
        return new Waveform(newStart, spacing, Mode.ALL.stream().map(mapping).toArray(Complex[][]::new));
    }

    Waveform scaled(double factor) {
        return mapModes(
                start,
                mode -> Arrays.stream(modes[mode.index()])
                        .map(value -> value.multiply(factor))
                        .toArray(Complex[]::new));
    }
}
