package trumpet.physics.diagnostics;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import org.hipparchus.complex.Complex;
import trumpet.physics.waves.Mode;
import trumpet.physics.waves.Multipoles;
import trumpet.physics.waves.Psi4;
import trumpet.scheme.Method;
import trumpet.scheme.element.Element;
import trumpet.scheme.element.Workspace;

/**
 * Ψ₄ on the spheres of {@code output.wave-radii} at every coarse step, projected onto spin-weighted harmonics. The
 * result has the modes of each sphere, and the files are those of the Einstein Toolkit's Multipole.
 */
public final class WaveExtraction implements Diagnostic<List<Complex[]>> {
    public static final String CONVENTION =
            "Psi4 = -(d2/dt2)(h_plus - i h_cross), not multiplied by r; n = (u - e_r)/sqrt(2),"
                    + " m = (e_theta + i e_phi)/sqrt(2); Y(-2; 2, 2) = sqrt(5/(64 pi)) (1 + cos theta)^2 exp(2 i phi)";

    private static final String HEADER = "# t Re Im. " + CONVENTION + "\n";

    private final Method method;
    private final List<Double> radii;
    private final SamplePoints points;
    private final Psi4 psi4 = new Psi4();

    WaveExtraction(DiagnosticSetup setup) {
        method = setup.method();
        radii = setup.settings().waveRadii();
        points = SamplePoints.named(
                "spheres", method, () -> Multipoles.points(setup.settings().waveCenter(), radii));
    }

    SamplePoints points() {
        return points;
    }

    /** A radius as the names of files and datasets have it. */
    public static String label(double radius) {
        return String.format(Locale.ROOT, "r%.2f", radius);
    }

    public static String dataset(Mode mode, double radius) {
        return mode.label() + "_" + label(radius);
    }

    public static String fileName(Mode mode, double radius) {
        return "mp_Psi4_" + dataset(mode, radius) + ".asc";
    }

    @Override
    public boolean isDue(Moment moment) {
        return !moment.isClosing() && !radii.isEmpty();
    }

    @Override
    public double[] measure(List<Element> elements, Moment moment, Workspace workspace) {
        return points.sample(elements, (point, element, location) -> {
            double[][] stateAndDerivatives = {
                Interpolation.value(method, element, location),
                Interpolation.derivative(method, element, location, 0),
                Interpolation.derivative(method, element, location, 1),
                Interpolation.derivative(method, element, location, 2)
            };
            return psi4.at(stateAndDerivatives, Multipoles.direction(point));
        });
    }

    @Override
    public List<Complex[]> reduce(List<double[]> measurements) {
        return Multipoles.project(points.gather(measurements, 2).toArray(double[][]::new));
    }

    @Override
    public void write(List<Complex[]> spheres, Moment moment, DiagnosticOutput output) throws IOException {
        for (int sphere = 0; sphere < spheres.size(); sphere++) {
            for (Mode mode : Mode.ALL) {
                Complex value = spheres.get(sphere)[mode.index()];
                output.appendLine(
                        fileName(mode, radii.get(sphere)),
                        HEADER,
                        moment.time() + " " + value.getReal() + " " + value.getImaginary() + "\n");
            }
        }
    }

    @Override
    public List<String> series() {
        return List.of("mp_Psi4_.*\\.asc");
    }
}
