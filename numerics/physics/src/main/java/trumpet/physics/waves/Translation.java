package trumpet.physics.waves;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import org.hipparchus.complex.Complex;
import trumpet.physics.math.SphereGrid;
import trumpet.physics.math.Vectors;

/**
 * Expands a waveform at infinity about another centre. A source at d from the old one is heard earlier by n·d in the
 * direction n, which mixes each mode into its neighbours by about ωd/3. So h′(u, n) = h(u − n·d, n).
 *
 * @param offset d at each retarded time. It must change slowly, since aberration is left out.
 */
public record Translation(DoubleFunction<double[]> offset) {
    /** Its quadrature is exact for the product of two modes and (n·d)⁷. */
    private static final List<SphereGrid.Point> GRID = SphereGrid.withRings(Mode.HIGHEST_DEGREE + 4);

    public Waveform of(Waveform given) {
        double[] times = given.times();
        double[][] offsets = Arrays.stream(times).mapToObj(offset).toArray(double[][]::new);
        List<Signal> modes = given.modes().stream().map(Translation::zeroLike).toList();
        double[] earlier = new double[times.length];
        for (SphereGrid.Point point : GRID) {
            Complex[] harmonics = Mode.ALL.stream().map(mode -> mode.at(point)).toArray(Complex[]::new);
            Signal field = zeroLike(modes.get(0));
            for (int mode = 0; mode < harmonics.length; mode++) {
                add(field, harmonics[mode], given.modes().get(mode));
            }
            Arrays.setAll(earlier, n -> times[n] - Vectors.dot(point.radial(), offsets[n]));
            Resampler delay = new Resampler(times, earlier);
            Signal delayed = new Signal(
                    field.start(), field.spacing(), delay.apply(field.real()), delay.apply(field.imaginary()));
            for (int mode = 0; mode < harmonics.length; mode++) {
                add(modes.get(mode), harmonics[mode].conjugate().multiply(point.weight()), delayed);
            }
        }
        return new Waveform(modes);
    }

    private static Signal zeroLike(Signal signal) {
        return new Signal(signal.start(), signal.spacing(), new double[signal.size()], new double[signal.size()]);
    }

    private static void add(Signal sum, Complex factor, Signal term) {
        for (int n = 0; n < sum.size(); n++) {
            sum.real()[n] += factor.getReal() * term.real()[n] - factor.getImaginary() * term.imaginary()[n];
            sum.imaginary()[n] += factor.getReal() * term.imaginary()[n] + factor.getImaginary() * term.real()[n];
        }
    }
}
