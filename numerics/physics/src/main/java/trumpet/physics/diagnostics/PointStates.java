package trumpet.physics.diagnostics;

import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import trumpet.scheme.element.Element;
import trumpet.scheme.element.Workspace;

/** What probes and cuts have in common: the whole state, interpolated at a list of points. */
abstract class PointStates implements Diagnostic<List<double[]>> {
    final OutputSettings settings;
    private final DiagnosticSetup setup;
    private final SamplePoints points;

    PointStates(DiagnosticSetup setup, String name, Supplier<List<double[]>> points) {
        this.setup = setup;
        this.points = SamplePoints.named(name, setup.method(), points);
        settings = setup.settings();
    }

    @Override
    public double[] measure(List<Element> elements, Moment moment, Workspace workspace) {
        return points.sample(
                elements, (point, element, location) -> Interpolation.value(setup.method(), element, location));
    }

    @Override
    public List<double[]> reduce(List<double[]> measurements) {
        return points.gather(measurements, setup.method().width());
    }

    /** For each position, a row with the time, the position and every variable. */
    List<Row> rows(Moment moment, List<double[]> positions, List<double[]> states) {
        return IntStream.range(0, positions.size())
                .mapToObj(n -> Row.at(moment.time())
                        .withVector("", positions.get(n))
                        .withAll("", setup.model().describe(states.get(n))))
                .toList();
    }
}
