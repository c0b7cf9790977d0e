package trumpet.physics.waves;

import java.util.Arrays;
import java.util.function.DoubleFunction;
import org.hipparchus.complex.Complex;
import org.jtransforms.fft.DoubleFFT_1D;

/** The Fourier transform of a mode of Ψ₄, from which its time integrals follow. */
public final class Spectrum {
    private final Transform transform;
    private final double start;
    /** Real and imaginary parts in turn. */
    private final double[] pairs;

    private Spectrum(Transform transform, double start, double[] pairs) {
        this.transform = transform;
        this.start = start;
        this.pairs = pairs;
    }

    /** Transforms signals of one size and spacing. Threads may share it. */
    public static final class Transform {
        private final int size;
        private final double spacing;
        private final int fadeIn;
        private final int continuation;
        private final int padded;
        private final DoubleFFT_1D fourier;

        /**
         * Prepares for signals like the given one.
         *
         * @param cutoff the lowest angular frequency of interest
         * @param quiet the time at the start that holds no waves yet, and can be faded in
         */
        public Transform(Signal like, double cutoff, double quiet) {
            size = like.size();
            spacing = like.spacing();
            double period = 2 * Math.PI / cutoff / spacing;
            fadeIn = (int) Math.max(1, Math.min(size / 8.0, quiet / spacing));
            continuation = (int) Math.min(size - 1, 2 * period);
            int gap = (int) Math.min(2 * size, 8 * period);
            padded = 2 * Integer.highestOneBit(size + continuation + gap);
            fourier = new DoubleFFT_1D(padded);
        }

        public Spectrum of(Signal signal) {
            double[] pairs = new double[2 * padded];
            for (int n = 0; n < size; n++) {
                double weight = Signal.fade((double) n / fadeIn);
                pairs[2 * n] = weight * signal.real()[n];
                pairs[2 * n + 1] = weight * signal.imaginary()[n];
            }
            appendContinuation(signal, pairs);
            fourier.complexForward(pairs);
            return new Spectrum(this, signal.start(), pairs);
        }

        /**
         * Continues the signal beyond its end T, and fades it out there. An abrupt end would cause oscillations
         * throughout its integrals, and fading the signal itself would spoil its last cycles. The continuation at T + τ
         * is the mirror image A(T − τ) exp i[2φ(T) − φ(T − τ)], whose phase and frequency are continuous. Its amplitude
         * is capped at that near T, so that noise after a merger is not followed by the mirror image of that merger. A
         * ringdown goes on to decay, as A(T)²/A(T − τ): a kink in its amplitude would shift the peak of the strain.
         */
        private void appendContinuation(Signal signal, double[] pairs) {
            int last = size - 1;
            double cap = 0;
            for (int back = 0; back <= continuation / 16; back++) {
                cap = Math.max(cap, signal.amplitude(last - back));
            }
            double angle = 2 * StrictMath.atan2(signal.imaginary()[last], signal.real()[last]);
            Complex turn = new Complex(StrictMath.cos(angle), StrictMath.sin(angle));
            boolean ringing = ringsDown(signal);
            double highest = 0;
            for (int back = 1; back < continuation; back++) {
                double amplitude = signal.amplitude(last - back);
                highest = Math.max(highest, amplitude);
                double decay = signal.amplitude(last) / highest;
                double scale = ringing ? decay * decay : amplitude > cap ? cap / amplitude : 1;
                double weight = Signal.fade(1 - (double) back / continuation) * scale;
                Complex value = signal.value(last - back).conjugate().multiply(turn);
                pairs[2 * (last + back)] = weight * value.getReal();
                pairs[2 * (last + back) + 1] = weight * value.getImaginary();
            }
        }

        /**
         * Whether the amplitude falls by a tenth or more in each quarter of the stretch near the end.
         */
        private boolean ringsDown(Signal signal) {
            int quarter = continuation / 64;
            for (int n = size - 1; n > size - 1 - 4 * quarter; n -= quarter) {
                if (signal.amplitude(n) >= 0.9 * signal.amplitude(n - quarter)) {
                    return false;
                }
            }
            return quarter > 0;
        }

        private double frequency(int k) {
            return 2 * Math.PI * (2 * k <= padded ? k : k - padded) / (padded * spacing);
        }

        /** A function of the angular frequency, for {@link Spectrum#filtered}. */
        double[] tabulate(DoubleFunction<Complex> response) {
            double[] table = new double[2 * padded];
            for (int k = 0; k < padded; k++) {
                Complex value = response.apply(frequency(k));
                table[2 * k] = value.getReal();
                table[2 * k + 1] = k == 0 || 2 * k == padded ? 0 : value.getImaginary();
            }
            return table;
        }
    }

    /** r Ψ₄ at infinity, if this is Ψ₄ of degree l on a sphere. */
    public Spectrum atInfinity(Sphere sphere, int l) {
        return filtered(transform.tabulate(frequency -> sphere.toInfinity(l, frequency)));
    }

    Spectrum filtered(double[] response) {
        double[] product = new double[pairs.length];
        for (int k = 0; k < pairs.length; k += 2) {
            product[k] = pairs[k] * response[k] - pairs[k + 1] * response[k + 1];
            product[k + 1] = pairs[k] * response[k + 1] + pairs[k + 1] * response[k];
        }
        return new Spectrum(transform, start, product);
    }

    /** ḣ = −∫ Ψ₄ dt. */
    public Spectrum news(double cutoff) {
        return integrated(cutoff, -1);
    }

    /** h = −∫∫ Ψ₄ dt dt. */
    public Spectrum strain(double cutoff) {
        return news(cutoff).integrated(cutoff, 1);
    }

    /**
     * Fixed-frequency integration (Reisswig and Pollney 2011): division by iω, with the cutoff in place of any lower
     * frequency, so that no drift arises.
     */
    private Spectrum integrated(double cutoff, int sign) {
        double[] integral = new double[pairs.length];
        for (int k = 1; k < transform.padded; k++) {
            double frequency = transform.frequency(k);
            double factor = sign / Math.copySign(Math.max(Math.abs(frequency), cutoff), frequency);
            integral[2 * k] = factor * pairs[2 * k + 1];
            integral[2 * k + 1] = -factor * pairs[2 * k];
        }
        return new Spectrum(transform, start, integral);
    }

    /** Back at the times of the signal. */
    public Signal signal() {
        double[] values = pairs.clone();
        transform.fourier.complexInverse(values, true);
        Signal signal = new Signal(start, transform.spacing, new double[transform.size], new double[transform.size]);
        Arrays.setAll(signal.real(), n -> values[2 * n]);
        Arrays.setAll(signal.imaginary(), n -> values[2 * n + 1]);
        return signal;
    }
}
