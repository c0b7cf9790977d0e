package trumpet.physics.waves;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.hipparchus.complex.Complex;
import org.junit.jupiter.api.Test;
import trumpet.physics.initialdata.Puncture;

/** An analytic chirp in flat space, where the field of a quadrupole is known at every radius. */
class SphereAverageTest {
    private static final double MERGER = 250;
    private static final double STEP = 0.5;

    private static final double CUTOFF =
            Radiation.defaultCutoff(List.of(Puncture.atRest(0.5, 3.5, 0, 0), Puncture.atRest(0.5, -3.5, 0, 0)), 0.99);

    /** The source's moment F. It sets in with the frequency 0.093, which rises to 0.55 while the wave dies away. */
    private static Complex moment(double u) {
        double x = u - MERGER;
        double phase = 0.093 * u + 0.457 * 12 * Math.log1p(Math.exp(x / 12));
        double frequency = 0.093 + 0.457 / (1 + Math.exp(-x / 12));
        double amplitude = (0.2 + 0.3 / Math.cosh(x / 25)) / (1 + Math.exp((x - 12) / 6)) / (1 + Math.exp(5 - u / 7));
        return new Complex(0, -phase).exp().multiply(amplitude / (frequency * frequency));
    }

    /** r h₂₂ = −F″. */
    private static Complex chirp(double u) {
        return rate(rate(SphereAverageTest::moment)).apply(u).negate();
    }

    private static DoubleFunction<Complex> rate(DoubleFunction<Complex> f) {
        return u -> f.apply(u + 0.02).subtract(f.apply(u - 0.02)).divide(0.04);
    }

    /** Ψ₄ = F⁗/r + 2F‴/r² + 3F″/r³ + 3F′/r⁴ + 3F/2r⁵ (Teukolsky 1982), and a burst of junk. */
    private static Radiation measured(double radius, double end, double gain) {
        int size = (int) (end / STEP) + 1;
        Signal psi4 = new Signal(0, STEP, new double[size], new double[size]);
        double[] coefficients = {1.5, 3, 3, 2, 1};
        for (int n = 0; n < size; n++) {
            double u = n * STEP - radius;
            Complex value = new Complex(0.005 * Math.sin(u) * Math.exp(-Math.pow((u - 15) / 6, 2)) / radius);
            DoubleFunction<Complex> derivative = SphereAverageTest::moment;
            for (int k = 0; k < coefficients.length; k++, derivative = rate(derivative)) {
                value = value.add(derivative.apply(u).multiply(coefficients[k] / Math.pow(radius, 5 - k)));
            }
            psi4.real()[n] = gain * value.getReal();
            psi4.imaginary()[n] = gain * value.getImaginary();
        }
        return Radiation.of(
                mode -> psi4.times(mode.equals(Mode.QUADRUPOLE) ? Complex.ONE : Complex.ZERO),
                new Sphere(radius, 0),
                CUTOFF);
    }

    private static SphereAverage average(double end) {
        SphereAverage average = new SphereAverage(measured(25, end, 1), CUTOFF);
        assertThat(average.add(measured(40, end, 1))).isTrue();
        assertThat(average.add(measured(60, end, 1))).isTrue();
        return average;
    }

    private static double greatestError(Waveform waveform, DoubleFunction<Complex> exact, double from, double to) {
        Signal part = waveform.mode(Mode.QUADRUPOLE).between(from, to);
        return IntStream.range(0, part.size())
                .mapToDouble(
                        n -> part.value(n).subtract(exact.apply(part.time(n))).norm())
                .max()
                .orElseThrow();
    }

    @Test
    void threeNearSpheresGiveTheChirpAtInfinity() {
        SphereAverage average = average(380);
        double[] exact =
                IntStream.range(0, 4000).mapToDouble(n -> chirp(0.1 * n).norm()).toArray();
        double peak = Arrays.stream(exact).max().orElseThrow();
        assertThat(average.peak().orElseThrow().amplitude()).isCloseTo(peak, withinPercentage(0.2));
        assertThat(average.peak().orElseThrow().time())
                .isCloseTo(0.1 * Arrays.stream(exact).boxed().toList().indexOf(peak), within(2.0));
        assertThat(average.validUntil()).isEqualTo(355);
        assertThat(greatestError(average.strain(), SphereAverageTest::chirp, 120, 355))
                .isLessThan(0.01 * peak);
        assertThat(greatestError(average.psi4(), rate(rate(u -> chirp(u).negate())), 120, 355))
                .isLessThan(1e-4);
        assertThat(average.peakSpread().orElseThrow()).isLessThan(0.005 * peak);
    }

    @Test
    void aRunThatStopsBeforeTheMergerHasNoPeakAndSaysHowFarItsStrainHolds() {
        SphereAverage average = average(220);
        assertThat(average.peak()).isEmpty();
        assertThat(average.validUntil()).isGreaterThan(100);
        assertThat(greatestError(average.strain(), SphereAverageTest::chirp, 90, average.validUntil()))
                .isLessThan(0.1 * 0.2);
    }

    @Test
    void aRunThatStopsNearTheMergerHasNoFalsePeak() {
        double peak = average(380).peak().orElseThrow().amplitude();
        int misleading = 0;
        for (double end = 262; end < 350; end += 4) {
            SphereAverage average = average(end);
            Signal strain = average.strain().mode(Mode.QUADRUPOLE);
            misleading += strain.peak()
                            .filter(seeming -> seeming.amplitude() > 1.02 * peak)
                            .isPresent()
                    ? 1
                    : 0;
            average.peak().ifPresent(found -> assertThat(found.amplitude()).isCloseTo(peak, withinPercentage(2)));
        }
        assertThat(misleading).isPositive();
    }

    @Test
    void aDampedSphereShowsInTheSpreadOrIsLeftOut() {
        SphereAverage average = new SphereAverage(measured(50, 400, 1), CUTOFF);
        double peak = average.peak().orElseThrow().amplitude();
        assertThat(average.spread()).isEmpty();
        assertThat(average.add(measured(50, 400, 0.9))).isFalse();
        assertThat(average.add(measured(50, 400, 0.96))).isTrue();
        assertThat(average.peakSpread().orElseThrow()).isCloseTo(0.02 * peak, within(1e-6));
        assertThat(average.spread().orElseThrow()).isCloseTo(0.02 / 0.98, within(1e-6));
    }

    /** Steady waves in (2, 2), and a burst in (2, 0) that has more power than they. */
    private static Radiation inspiralWithJunk(double radius, double junk) {
        Sphere sphere = new Sphere(radius, 1);
        return Radiation.of(
                mode -> {
                    Signal psi4 = new Signal(0, STEP, new double[601], new double[601]);
                    for (int n = 0; n < psi4.size(); n++) {
                        double u = n * STEP - sphere.tortoiseRadius();
                        if (mode.equals(Mode.QUADRUPOLE)) {
                            psi4.real()[n] = 5e-4 * Math.cos(0.093 * u) / radius;
                            psi4.imaginary()[n] = -5e-4 * Math.sin(0.093 * u) / radius;
                        } else if (mode.equals(new Mode(2, 0))) {
                            psi4.real()[n] = junk * Math.sin(u) * Math.exp(-Math.pow((u - 12) / 5, 2)) / radius;
                        }
                    }
                    return psi4;
                },
                sphere,
                CUTOFF);
    }

    @Test
    void junkRadiationIsNotTakenForAMerger() {
        Radiation inner = inspiralWithJunk(34, 0.01);
        assertThat(inner.psi4().mode(new Mode(2, 0)).power())
                .isGreaterThan(inner.psi4().mode(Mode.QUADRUPOLE).power());
        SphereAverage average = new SphereAverage(inner, CUTOFF);
        assertThat(average.add(inspiralWithJunk(40, 0.009))).isTrue();
        assertThat(average.validUntil())
                .isCloseTo(inner.psi4().mode(Mode.QUADRUPOLE).end() - 2 * Math.PI / CUTOFF, within(1e-9));
    }

    /** Nakano et al. (2015) have (r Ψ₄)∞ = (R − 2M) [1 − 2/sR + 1/(sR)² − 3M/2sR²] Ψ₄ for l = 2, with s = iω. */
    @Test
    void theMassEntersAsInThePerturbativeFormula() {
        Sphere sphere = new Sphere(400, 1);
        double areal = sphere.arealRadius();
        Complex x = new Complex(0, 0.5 * areal).reciprocal();
        Complex expected =
                x.multiply(x).subtract(x.multiply(2 + 1.5 / areal)).add(1).multiply(areal - 2);
        assertThat(sphere.toInfinity(2, 0.5).divide(expected).subtract(1).norm())
                .isLessThan(1e-6);
    }
}
