package trumpet.physics.diagnostics;

import java.io.IOException;
import java.util.List;
import java.util.stream.IntStream;
import trumpet.physics.surfaces.SurfacePoint;
import trumpet.physics.waves.Multipoles;
import trumpet.physics.waves.SphereGauge;
import trumpet.scheme.Method;
import trumpet.scheme.element.Element;
import trumpet.scheme.element.Workspace;

/** The {@link SphereGauge} of each extraction sphere, in spheres.csv, whenever Ψ₄ is measured. */
public final class SphereGauges implements Diagnostic<List<SphereGauge>> {
    public static final String FILE = "spheres.csv";

    private final Method method;
    private final List<Double> radii;
    private final WaveExtraction waves;

    SphereGauges(DiagnosticSetup setup, WaveExtraction waves) {
        method = setup.method();
        radii = setup.settings().waveRadii();
        this.waves = waves;
    }

    @Override
    public boolean isDue(Moment moment) {
        return waves.isDue(moment);
    }

    @Override
    public double[] measure(List<Element> elements, Moment moment, Workspace workspace) {
        return waves.points()
                .sample(
                        elements,
                        (point, element, location) -> SphereGauge.sample(SurfacePoint.ofSphere(
                                Interpolation.value(method, element, location),
                                Multipoles.direction(point),
                                radii.get(point / Multipoles.POINTS))));
    }

    @Override
    public List<SphereGauge> reduce(List<double[]> measurements) {
        List<double[]> samples = waves.points().gather(measurements, 3);
        return IntStream.range(0, radii.size())
                .mapToObj(n -> SphereGauge.of(samples.subList(n * Multipoles.POINTS, (n + 1) * Multipoles.POINTS)))
                .toList();
    }

    @Override
    public void write(List<SphereGauge> gauges, Moment moment, DiagnosticOutput output) throws IOException {
        output.appendRows(
                FILE,
                IntStream.range(0, radii.size())
                        .mapToObj(n -> Row.at(moment.time())
                                .with("radius", radii.get(n))
                                .with("areal_radius", gauges.get(n).arealRadius())
                                .with("slope", gauges.get(n).slope())
                                .with("clock_rate", gauges.get(n).clockRate()))
                        .toList());
    }

    @Override
    public List<String> series() {
        return List.of(FILE);
    }
}
