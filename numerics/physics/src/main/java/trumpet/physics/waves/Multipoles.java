package trumpet.physics.waves;

import java.util.ArrayList;
import java.util.List;
import org.hipparchus.complex.Complex;
import trumpet.physics.math.SphereGrid;
import trumpet.physics.math.Vectors;

/** The points of the extraction spheres, and the projection of Ψ₄ at them onto the modes. */
public final class Multipoles {
    private static final List<SphereGrid.Point> GRID = SphereGrid.withRings(24);

    /** The number of points on each sphere. */
    public static final int POINTS = GRID.size();

    /**
     * The conjugate harmonics times the solid angles. They have a class of their own so that only runs with waves
     * compute them.
     */
    private static final class Weights {
        static final List<Complex[]> BY_MODE = Mode.ALL.stream()
                .map(mode -> GRID.stream()
                        .map(point -> mode.at(point).conjugate().multiply(point.weight()))
                        .toArray(Complex[]::new))
                .toList();
    }

    private Multipoles() {}

    /** The points of all spheres, one sphere after the other. */
    public static List<double[]> points(double[] center, List<Double> radii) {
        return radii.stream()
                .flatMap(radius -> GRID.stream().map(point -> Vectors.plus(center, radius, point.radial())))
                .toList();
    }

    public static SphereGrid.Point direction(int point) {
        return GRID.get(point % GRID.size());
    }

    /**
     * The modes ∮ Ψ₄ conj(₋₂Yₗₘ) dΩ, by sphere and then as in {@link Mode#ALL}.
     *
     * @param values the real and the imaginary part of Ψ₄ at each of the {@link #points}
     */
    public static List<Complex[]> project(double[][] values) {
        List<Complex[]> spheres = new ArrayList<>();
        for (int first = 0; first < values.length; first += GRID.size()) {
            Complex[] modes = new Complex[Mode.ALL.size()];
            for (int mode = 0; mode < modes.length; mode++) {
                Complex[] weights = Weights.BY_MODE.get(mode);
                double real = 0;
                double imaginary = 0;
                for (int n = 0; n < weights.length; n++) {
                    double[] value = values[first + n];
                    real += weights[n].getReal() * value[0] - weights[n].getImaginary() * value[1];
                    imaginary += weights[n].getReal() * value[1] + weights[n].getImaginary() * value[0];
                }
                modes[mode] = new Complex(real, imaginary);
            }
            spheres.add(modes);
        }
        return spheres;
    }
}
