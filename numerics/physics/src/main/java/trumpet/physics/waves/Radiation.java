package trumpet.physics.waves;

import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.hipparchus.complex.Complex;
import trumpet.physics.initialdata.Puncture;
import trumpet.physics.math.SphereGrid;
import trumpet.physics.math.Vectors;

/**
 * What the waves through one sphere carry to infinity.
 *
 * @param psi4 r Ψ₄, against retarded time
 * @param strain r (h₊ − i h×), at the same times
 */
public record Radiation(
        Sphere sphere, Waveform psi4, Waveform strain, double energy, double[] angularMomentum, double[] momentum) {
    /** Its quadrature is exact for the product of two modes and a component of the unit normal. */
    private static final List<SphereGrid.Point> GRID = SphereGrid.withRings(Mode.HIGHEST_DEGREE + 2);

    /**
     * The cutoff over the waves' initial frequency. It is below 1 since eccentricity, spins and the waves' onset add
     * lower ones.
     */
    private static final double CUTOFF_SHARE = 0.8;

    /** The highest cutoff frequency, times the mass. It is well below the ringdown frequency of any remnant. */
    static final double HIGHEST_CUTOFF = 0.1;

    /**
     * From Ψ₄ on a sphere.
     *
     * @param measured gives each mode, all at the same times
     * @param cutoff an angular frequency below those of the (2, 2) mode; others take max(1, |m|)/2 of it
     */
    public static Radiation of(Function<Mode, Signal> measured, Sphere sphere, double cutoff) {
        Spectrum.Transform transform =
                new Spectrum.Transform(measured.apply(Mode.QUADRUPOLE), cutoff, sphere.radius() / 2);
        List<double[]> toInfinity = IntStream.rangeClosed(2, Mode.HIGHEST_DEGREE)
                .parallel()
                .mapToObj(l -> transform.tabulate(frequency -> sphere.toInfinity(l, frequency)))
                .toList();
        List<List<Signal>> parts = Mode.ALL.parallelStream()
                .map(mode -> {
                    Spectrum spectrum = transform
                            .of(measured.apply(mode).delayed(-sphere.tortoiseRadius()))
                            .filtered(toInfinity.get(mode.l() - 2));
                    double lowest = cutoff * Math.max(1, Math.abs(mode.m())) / 2;
                    return List.of(
                            spectrum.signal(),
                            spectrum.news(lowest).signal(),
                            spectrum.strain(lowest).signal());
                })
                .toList();
        Waveform news = part(parts, 1);
        Waveform strain = part(parts, 2);
        double scale = 1 / (16 * Math.PI);
        return new Radiation(
                sphere,
                part(parts, 0),
                strain,
                scale * news.modes().stream().mapToDouble(Signal::power).sum(),
                Vectors.scaled(angularMomentum(strain, news), scale),
                Vectors.scaled(momentum(news), scale));
    }

    /** With the modes about another centre. What is radiated in all stays that about the sphere's. */
    public Radiation translated(Translation translation) {
        return new Radiation(sphere, translation.of(psi4), translation.of(strain), energy, angularMomentum, momentum);
    }

    private static Waveform part(List<List<Signal>> parts, int index) {
        return new Waveform(parts.stream().map(signals -> signals.get(index)).toList());
    }

    /**
     * 16π times the radiated angular momentum: ∫ Im ⟨ḣ, L h⟩ dt, where the ladder operators give the x and y parts of
     * L.
     */
    private static double[] angularMomentum(Waveform strain, Waveform news) {
        double[] sum = new double[3];
        for (Mode mode : Mode.ALL) {
            sum[2] += mode.m() * news.mode(mode).overlap(strain.mode(mode)).getImaginary();
            if (mode.m() < mode.l()) {
                Mode next = new Mode(mode.l(), mode.m() + 1);
                double ladder = 0.5 * Math.sqrt(mode.l() * (mode.l() + 1) - mode.m() * (mode.m() + 1));
                Complex raised = news.mode(next).overlap(strain.mode(mode));
                Complex lowered = news.mode(mode).overlap(strain.mode(next));
                sum[0] += ladder * raised.add(lowered).getImaginary();
                sum[1] -= ladder * raised.subtract(lowered).getReal();
            }
        }
        return sum;
    }

    /**
     * 16π times the radiated momentum: ∫∫ |ḣ|² n dΩ dt. The direction n couples only modes whose l and m differ by one
     * at most.
     */
    private static double[] momentum(Waveform news) {
        List<List<Complex>> harmonics = Mode.ALL.stream()
                .map(mode -> GRID.stream().map(mode::at).toList())
                .toList();
        double[] sum = new double[3];
        for (Mode a : Mode.ALL) {
            for (Mode b : Mode.ALL.subList(a.index(), Mode.ALL.size())) {
                if (b.l() - a.l() > 1 || Math.abs(b.m() - a.m()) > 1) {
                    continue;
                }
                Complex overlap = news.mode(a).overlap(news.mode(b)).multiply(a.equals(b) ? 1 : 2);
                for (int n = 0; n < GRID.size(); n++) {
                    Complex angular = harmonics
                            .get(a.index())
                            .get(n)
                            .conjugate()
                            .multiply(harmonics.get(b.index()).get(n));
                    double flux = overlap.multiply(angular).getReal();
                    sum = Vectors.plus(
                            sum, GRID.get(n).weight() * flux, GRID.get(n).radial());
                }
            }
        }
        return sum;
    }

    /**
     * A cutoff for a system of punctures: below the (2, 2) mode's initial frequency 2Ω, and well below the remnant's
     * ringing. Kepler's law Ω² = M/R³, with the separation as an areal radius R, is within 4% from a separation of 7.
     */
    public static double defaultCutoff(List<Puncture> punctures, double mass) {
        double ringing = HIGHEST_CUTOFF / Math.max(mass, 1e-3);
        if (punctures.size() != 2) {
            return ringing;
        }
        double separation =
                Vectors.distance(punctures.get(0).position(), punctures.get(1).position());
        double areal = new Sphere(separation, mass).arealRadius();
        return Math.min(ringing, CUTOFF_SHARE * 2 * Math.sqrt(mass / (areal * areal * areal)));
    }
}
