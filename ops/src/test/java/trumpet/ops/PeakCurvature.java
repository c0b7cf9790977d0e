package trumpet.ops;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.util.List;
import trumpet.physics.Quantity;
import trumpet.physics.diagnostics.Diagnostic;
import trumpet.physics.diagnostics.DiagnosticOutput;
import trumpet.physics.diagnostics.DiagnosticSetup;
import trumpet.physics.diagnostics.Moment;
import trumpet.physics.diagnostics.Row;
import trumpet.scheme.element.Element;
import trumpet.scheme.element.Workspace;

/** The greatest |K| in the domain, in peak_K.csv. */
final class PeakCurvature implements Diagnostic<Double> {
    private final Quantity curvature;
    private final int width;

    PeakCurvature(DiagnosticSetup setup) {
        curvature = requireNonNull(setup.model().newQuantities().get("K"));
        width = setup.method().width();
    }

    @Override
    public boolean isDue(Moment moment) {
        return moment.isRow();
    }

    @Override
    public double[] measure(List<Element> elements, Moment moment, Workspace workspace) {
        double peak = 0;
        for (Element element : elements) {
            double[] state = element.resolved().state();
            for (int at = 0; at < state.length; at += width) {
                peak = Math.max(peak, Math.abs(curvature.of(state, at)));
            }
        }
        return new double[] {peak};
    }

    @Override
    public Double reduce(List<double[]> measurements) {
        return measurements.stream().mapToDouble(patch -> patch[0]).max().orElseThrow();
    }

    @Override
    public void write(Double peak, Moment moment, DiagnosticOutput output) throws IOException {
        output.appendRows("peak_K.csv", List.of(Row.at(moment.time()).with("peak_K", peak)));
    }

    @Override
    public List<String> series() {
        return List.of("peak_K.csv");
    }
}
