package trumpet.physics.waves;

import static org.assertj.core.api.Assertions.assertThat;

import org.hipparchus.complex.Complex;
import org.junit.jupiter.api.Test;

/** The strain of a run that ends while the remnant still rings. */
class RingdownEndTest {
    private static final double SPACING = 0.2;
    private static final double PEAK = 400;
    private static final double CUTOFF = 0.04;
    private static final double FREQUENCY = 0.55;
    private static final double DECAY = 0.085;

    /** h = sech(γτ) e^(−iωτ), with τ the time since the peak. */
    private static Complex strain(double tau) {
        return new Complex(0, -FREQUENCY * tau).exp().divide(Math.cosh(DECAY * tau));
    }

    /** Ψ₄ = −ḧ = −(s² + ṡ) h, with s = ḣ/h. */
    private static Complex psi4(double tau) {
        Complex rate = new Complex(-DECAY * Math.tanh(DECAY * tau), -FREQUENCY);
        double change = -Math.pow(DECAY / Math.cosh(DECAY * tau), 2);
        return rate.multiply(rate).add(change).multiply(strain(tau)).negate();
    }

    @Test
    void theEndDoesNotDisturbTheMerger() {
        for (double ringdown : new double[] {55, 70}) {
            int size = (int) ((PEAK + ringdown) / SPACING);
            Signal given = new Signal(-PEAK, SPACING, new double[size], new double[size]);
            for (int n = 0; n < size; n++) {
                Complex value = psi4(n * SPACING - PEAK);
                given.real()[n] = value.getReal();
                given.imaginary()[n] = value.getImaginary();
            }
            Signal found = new Spectrum.Transform(given, CUTOFF, 20)
                    .of(given)
                    .strain(CUTOFF)
                    .signal();
            double error = 0;
            for (int n = 0; n < size; n++) {
                Complex exact = strain(n * SPACING - PEAK);
                error = Math.max(error, found.value(n).subtract(exact).norm());
            }
            assertThat(error).as("%s after the peak", ringdown).isLessThan(5e-3);
        }
    }
}
