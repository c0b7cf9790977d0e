package trumpet.physics.waves.matching;

import org.hipparchus.complex.Complex;
import org.jtransforms.fft.DoubleFFT_1D;
import trumpet.physics.waves.Signal;

/**
 * The normalised inner product of signals with a reference, in the frequency domain. The ends of the signals are faded,
 * and all frequencies within a band have the same weight, as for a detector with white noise.
 */
public final class Overlap {
    /** The band of angular frequencies, times the total mass. */
    public static final double LOWEST = 0.06;

    public static final double HIGHEST = 1.2;

    /** The shares of the window over which its ends fade, and the longest fades in units of the mass. */
    private static final double FADED_SHARE = 0.15;

    private static final double FADE_IN = 100;
    private static final double FADE_OUT = 20;

    private final double mass;
    private final Signal reference;
    private final int padded;
    private final DoubleFFT_1D fourier;
    private final Signal referenceSpectrum;

    /** The window is the whole of {@code reference}. */
    Overlap(Signal reference, double mass) {
        this.reference = reference;
        this.mass = mass;
        padded = 4 * Integer.highestOneBit(reference.size());
        fourier = new DoubleFFT_1D(padded);
        referenceSpectrum = spectrum(reference);
    }

    /** ⟨reference, other⟩ over both norms, for a signal at the same times. */
    Complex of(Signal other) {
        Signal spectrum = spectrum(other);
        return referenceSpectrum.overlap(spectrum).divide(Math.sqrt(referenceSpectrum.power() * spectrum.power()));
    }

    private Signal spectrum(Signal signal) {
        double longest = FADED_SHARE * (reference.end() - reference.start());
        double[] pairs = new double[2 * padded];
        for (int n = 0; n < signal.size(); n++) {
            double weight = Signal.fade((reference.time(n) - reference.start()) / Math.min(longest, FADE_IN * mass))
                    * Signal.fade((reference.end() - reference.time(n)) / Math.min(longest, FADE_OUT * mass));
            pairs[2 * n] = weight * signal.real()[n];
            pairs[2 * n + 1] = weight * signal.imaginary()[n];
        }
        fourier.complexForward(pairs);
        Signal spectrum = new Signal(0, 1, new double[padded], new double[padded]);
        for (int k = 0; k < padded; k++) {
            double frequency = 2 * Math.PI * Math.min(k, padded - k) / (padded * reference.spacing()) * mass;
            if (frequency >= LOWEST && frequency <= HIGHEST) {
                spectrum.real()[k] = pairs[2 * k];
                spectrum.imaginary()[k] = pairs[2 * k + 1];
            }
        }
        return spectrum;
    }
}
