package trumpet.physics.waves;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.hipparchus.complex.Complex;
import trumpet.physics.SphereGrid;
import trumpet.physics.Vectors;
import trumpet.physics.data.Puncture;

/**
 * What the waves through one sphere carry to infinity.
 *
 * @param strain r (h₊ − i h×), against retarded time
 */
public record Radiation(Waveform strain, double energy, double[] angularMomentum, double[] momentum) {
    /** Exact for the product of two modes and a direction. */
    private static final List<SphereGrid.Point> GRID = SphereGrid.withRings(Mode.HIGHEST_DEGREE + 2);

    /**
     * From Ψ₄ at a coordinate radius around a source of the given mass.
     *
     * @param cutoff an angular frequency below those of the (2, 2) mode
     */
    public static Radiation of(Waveform psi4, double radius, double mass, double cutoff) {
        Waveform scri = extrapolated(psi4, radius, mass, cutoff);
        Waveform news = scri.integrated(cutoff, 1).scaled(-1);
        Waveform strain = scri.integrated(cutoff, 2).scaled(-1);
        double scale = psi4.spacing() / (16 * Math.PI);
        double energy = Arrays.stream(news.modes())
                .flatMap(Arrays::stream)
                .mapToDouble(value -> value.norm() * value.norm())
                .sum();
        return new Radiation(
                strain,
                scale * energy,
                Vectors.scaled(angularMomentum(strain, news), scale),
                Vectors.scaled(momentum(news), scale));
    }

    /** r Ψ₄ at infinity, to first order in 1/r, from perturbations of Schwarzschild (Nakano et al. 2015). */
    private static Waveform extrapolated(Waveform psi4, double radius, double mass, double cutoff) {
        double areal = radius * (1 + mass / (2 * radius)) * (1 + mass / (2 * radius));
        double tortoise = areal + (mass > 0 ? 2 * mass * StrictMath.log(areal / (2 * mass) - 1) : 0);
        Waveform integral = psi4.integrated(cutoff, 1);
        return psi4.mapModes(
                psi4.start() - tortoise,
                mode -> IntStream.range(0, psi4.size())
                        .mapToObj(n -> psi4.modes()[mode.index()][n]
                                .multiply(areal)
                                .subtract(integral.modes()[mode.index()][n].multiply(
                                        (mode.l() - 1) * (mode.l() + 2) / 2.0))
                                .multiply(1 - 2 * mass / areal))
                        .toArray(Complex[]::new));
    }

    /** The sum over time of Im ⟨ḣ, L h⟩, with the ladder operators for x and y. */
    private static double[] angularMomentum(Waveform strain, Waveform news) {
        double[] sum = new double[3];
        for (Mode mode : Mode.ALL) {
            int n = mode.index();
            sum[2] += mode.m() * overlap(news.modes()[n], strain.modes()[n]).getImaginary();
            if (mode.m() < mode.l()) {
                double ladder = 0.5 * Math.sqrt(mode.l() * (mode.l() + 1) - mode.m() * (mode.m() + 1));
                Complex raised = overlap(news.modes()[n + 1], strain.modes()[n]);
                Complex lowered = overlap(news.modes()[n], strain.modes()[n + 1]);
                sum[0] += ladder * raised.add(lowered).getImaginary();
                sum[1] -= ladder * raised.subtract(lowered).getReal();
            }
        }
        return sum;
    }

    private static Complex overlap(Complex[] conjugated, Complex[] other) {
        return IntStream.range(0, other.length)
                .mapToObj(n -> conjugated[n].conjugate().multiply(other[n]))
                .reduce(Complex.ZERO, Complex::add);
    }

    /** The sum over time and solid angle of |ḣ|² times the direction. */
    private static double[] momentum(Waveform news) {
        double[] sum = new double[3];
        for (SphereGrid.Point point : GRID) {
            double[] real = new double[news.size()];
            double[] imaginary = new double[news.size()];
            for (Mode mode : Mode.ALL) {
                Complex harmonic = mode.at(point);
                Complex[] values = news.modes()[mode.index()];
                for (int n = 0; n < values.length; n++) {
                    Complex term = values[n].multiply(harmonic);
                    real[n] += term.getReal();
                    imaginary[n] += term.getImaginary();
                }
            }
            double power = IntStream.range(0, real.length)
                    .mapToDouble(n -> real[n] * real[n] + imaginary[n] * imaginary[n])
                    .sum();
            sum = Vectors.plus(sum, point.weight() * power, point.radial());
        }
        return sum;
    }

    /** A cutoff for a system of punctures: well below both their orbital frequency and the remnant's ringing. */
    public static double defaultCutoff(List<Puncture> punctures, double mass) {
        double ringing = 0.1 / Math.max(mass, 1e-3);
        if (punctures.size() != 2) {
            return ringing;
        }
        double separation =
                Vectors.distance(punctures.get(0).position(), punctures.get(1).position());
        return Math.min(ringing, Math.sqrt(mass / (separation * separation * separation)));
    }
}
