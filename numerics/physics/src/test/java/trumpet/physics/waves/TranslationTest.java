package trumpet.physics.waves;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.hipparchus.complex.Complex;
import org.junit.jupiter.api.Test;

/** Two masses of ½ on a circle of radius 5, whose mass moments are known about any centre (Kidder 2008). */
class TranslationTest {
    private static final double OMEGA = 0.03;
    private static final Complex OFFSET = new Complex(0.3, -0.4);
    private static final int SIZE = 300;

    /** r hₗₗ ∝ (d/dt)ˡ Σ m rˡ conj(Yₗₗ). Of the mean of (d ± z)ˡ, z² turns for l = 2, and 3dz² for l = 3. */
    private static Complex sectoral(int l, double t) {
        Complex square = new Complex(0, -2 * OMEGA * t).exp().multiply(25);
        Complex rate = new Complex(0, -2 * OMEGA);
        Complex moment = l == 2
                ? square.multiply(Math.sqrt(15 / (2 * Math.PI)) / 4)
                : square.multiply(OFFSET.conjugate()).multiply(-3 * Math.sqrt(35 / Math.PI) / 8);
        double factor = 16 * Math.PI / (l == 2 ? 15 : 105) * Math.sqrt((l + 1) * (l + 2) / (4.0 * l * (l - 1)));
        return moment.multiply(rate.pow(l)).multiply(factor);
    }

    private static Signal signal(DoubleFunction<Complex> value) {
        return new Signal(
                0,
                1,
                IntStream.range(0, SIZE)
                        .mapToDouble(n -> value.apply(n).getReal())
                        .toArray(),
                IntStream.range(0, SIZE)
                        .mapToDouble(n -> value.apply(n).getImaginary())
                        .toArray());
    }

    private static double distance(Signal found, DoubleFunction<Complex> exact) {
        return IntStream.range(5, SIZE - 5)
                .mapToDouble(n -> found.value(n).subtract(exact.apply(n)).norm())
                .max()
                .orElseThrow();
    }

    private static final Waveform CENTRED = new Waveform(Mode.ALL.stream()
            .map(mode -> signal(t -> mode.equals(Mode.QUADRUPOLE) ? sectoral(2, t) : Complex.ZERO))
            .toList());

    private static Translation by(Complex offset) {
        return new Translation(t -> new double[] {offset.getReal(), offset.getImaginary(), 0});
    }

    @Test
    void aQuadrupoleOffTheCentreHasTheOctupoleOfItsMasses() {
        Signal octupole = by(OFFSET.negate()).of(CENTRED).mode(new Mode(3, 3));
        assertThat(distance(octupole, t -> sectoral(3, t)))
                .isLessThan(1e-3 * sectoral(3, 0).norm());
    }

    @Test
    void theWayBackRestoresEveryMode() {
        Waveform restored = by(OFFSET).of(by(OFFSET.negate()).of(CENTRED));
        for (Mode mode : Mode.ALL) {
            assertThat(distance(restored.mode(mode), t -> CENTRED.mode(mode).value((int) t)))
                    .as(mode.label())
                    .isLessThan(1e-8 * sectoral(2, 0).norm());
        }
    }
}
