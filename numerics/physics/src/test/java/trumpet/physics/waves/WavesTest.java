package trumpet.physics.waves;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hipparchus.complex.Complex;
import org.junit.jupiter.api.Test;
import trumpet.physics.initialdata.PlaneWave;
import trumpet.physics.math.SphereGrid;
import trumpet.physics.math.Vectors;

class WavesTest {
    @Test
    void harmonicsAreOrthonormalAndFollowTheConvention() {
        int points = Multipoles.points(new double[3], List.of(1.0)).size();
        for (Mode mode : List.of(new Mode(2, -1), new Mode(5, 0), new Mode(8, 7))) {
            Complex[] projected = Multipoles.project(IntStream.range(0, points)
                            .mapToObj(n -> mode.at(Multipoles.direction(n)))
                            .map(value -> new double[] {value.getReal(), value.getImaginary()})
                            .toArray(double[][]::new))
                    .get(0);
            Mode.ALL.forEach(other -> assertThat(projected[other.index()]
                            .subtract(other.equals(mode) ? 1 : 0)
                            .norm())
                    .isLessThan(1e-12));
        }
        SphereGrid.Point point = Multipoles.direction(400);
        Complex expected = new Complex(0, 2 * point.phi())
                .exp()
                .multiply(Math.sqrt(5 / (64 * Math.PI)) * Math.pow(1 + point.cos(), 2));
        assertThat(new Mode(2, 2).at(point).subtract(expected).norm()).isLessThan(1e-14);
    }

    /** For a wave along +x, e_θ = −z and e_φ = y, so h₊ = −b and Ψ₄ = b̈. It is zero against the wave. */
    @Test
    void psi4IsMinusTheSecondDerivativeOfAnOutgoingWave() {
        PlaneWave wave = new PlaneWave(PlaneWave.Kind.LINEAR, 1e-6, 1, 0);
        double[][] jet = new double[4][64];
        double[] below = new double[64];
        wave.evaluate(new double[] {0.2, 0, 0}, jet[0]);
        wave.evaluate(new double[] {0.2 + 1e-4, 0, 0}, jet[1]);
        wave.evaluate(new double[] {0.2 - 1e-4, 0, 0}, below);
        Arrays.setAll(jet[1], row -> (jet[1][row] - below[row]) / 2e-4);
        DoubleFunction<double[]> along = sign -> new Psi4()
                .at(
                        jet,
                        new SphereGrid.Point(
                                0, 1, 0, 0, new double[] {sign, 0, 0}, new double[] {0, 0, -1}, new double[] {0, sign, 0
                                }));
        assertThat(along.apply(1))
                .containsExactly(
                        new double[] {-4 * Math.PI * Math.PI * 1e-6 * Math.sin(0.4 * Math.PI), 0}, within(1e-9));
        assertThat(along.apply(-1)).containsExactly(new double[2], within(1e-9));
    }

    /** The strain h = c exp(−t²/T² − iωt) in the given modes, seen from far away. */
    private static Radiation packet(Map<Mode, Complex> amplitudes) {
        double radius = 1e7;
        double[] times = IntStream.range(0, 600)
                .mapToDouble(n -> -60 + 0.2 * n + 0.03 * Math.sin(n))
                .toArray();
        List<Complex> psi4 = Arrays.stream(times)
                .mapToObj(t -> {
                    Complex rate = new Complex(-2 * t / 100, -1);
                    return rate.multiply(rate)
                            .subtract(2.0 / 100)
                            .multiply(new Complex(-t * t / 100, -t).exp())
                            .divide(-radius);
                })
                .toList();
        Signal unit = Signal.resampled(
                times,
                psi4.stream().mapToDouble(Complex::getReal).toArray(),
                psi4.stream().mapToDouble(Complex::getImaginary).toArray());
        return Radiation.of(
                mode -> unit.times(amplitudes.getOrDefault(mode, Complex.ZERO)), new Sphere(radius, 0), 0.2);
    }

    @Test
    void aWavePacketGivesItsStrainEnergyAngularMomentumAndMomentum() {
        Radiation radiation = packet(Map.of(new Mode(2, 2), Complex.ONE));
        double norm = 10 * Math.sqrt(Math.PI / 2) / (16 * Math.PI);
        double t = radiation.strain().times()[320] + 1e7;
        assertThat(radiation
                        .strain()
                        .mode(Mode.QUADRUPOLE)
                        .value(320)
                        .subtract(new Complex(-t * t / 100, -t).exp())
                        .norm())
                .isLessThan(1e-4);
        assertThat(radiation.energy()).isCloseTo(1.01 * norm, withinPercentage(0.02));
        assertThat(radiation.angularMomentum()).containsExactly(new double[] {0, 0, 2 * norm}, within(1e-4));
        // The mean of cos θ under (1 + cos θ)⁴ is 2/3.
        assertThat(radiation.momentum())
                .containsExactly(new double[] {0, 0, 2.0 / 3 * radiation.energy()}, within(1e-12));
    }

    /** Wigner's matrix turns the (2, 2) mode so that its axis lies in the xy plane, at the azimuth 0.7. */
    @Test
    void aTurnedPacketCarriesItsMomentaAlongItsAxis() {
        double[] wigner = {0.25, 0.5, Math.sqrt(6) / 4, 0.5, 0.25};
        Radiation radiation = packet(Mode.ALL.subList(0, 5).stream()
                .collect(Collectors.toMap(
                        mode -> mode,
                        mode -> new Complex(0, -0.7 * mode.m()).exp().multiply(wigner[mode.index()]))));
        double[] axis = {Math.cos(0.7), Math.sin(0.7), 0};
        assertThat(radiation.angularMomentum())
                .containsExactly(Vectors.scaled(axis, 2 * radiation.energy() / 1.01), within(1e-4));
        assertThat(radiation.momentum())
                .containsExactly(Vectors.scaled(axis, 2.0 / 3 * radiation.energy()), within(1e-12));
    }
}
