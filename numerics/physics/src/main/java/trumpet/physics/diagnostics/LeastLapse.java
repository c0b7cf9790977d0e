package trumpet.physics.diagnostics;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import trumpet.physics.PaperVariables;
import trumpet.scheme.Method;
import trumpet.scheme.element.Element;
import trumpet.scheme.element.Workspace;

/**
 * The least lapse among the nodes and subcells, and where it is, in lapse.csv. A lapse that collapses towards zero is
 * the first sign of a black hole's formation.
 */
final class LeastLapse implements Diagnostic<double[]> {
    private static final String FILE = "lapse.csv";

    private final Method method;

    LeastLapse(DiagnosticSetup setup) {
        method = setup.method();
    }

    @Override
    public boolean isDue(Moment moment) {
        return moment.isRow();
    }

    /** The patch's least lapse, and its x, y and z. */
    @Override
    public double[] measure(List<Element> elements, Moment moment, Workspace workspace) {
        double[] least = {Double.POSITIVE_INFINITY, 0, 0, 0};
        for (Element element : elements) {
            double[] state = element.resolved().state();
            for (int point = 0; point < state.length / method.width(); point++) {
                double lapse = PaperVariables.lapse(state, point * method.width());
                if (lapse < least[0]) {
                    least[0] = lapse;
                    System.arraycopy(element.resolved().position(method, point), 0, least, 1, 3);
                }
            }
        }
        return least;
    }

    /** Among equal values, the first in the mesh's order is taken. */
    @Override
    public double[] reduce(List<double[]> measurements) {
        return measurements.stream()
                .reduce((first, other) -> other[0] < first[0] ? other : first)
                .orElseThrow();
    }

    @Override
    public void write(double[] least, Moment moment, DiagnosticOutput output) throws IOException {
        Row row = Row.at(moment.time()).with("alpha", least[0]).withVector("", Arrays.copyOfRange(least, 1, 4));
        output.appendRows(FILE, List.of(row));
    }

    @Override
    public List<String> series() {
        return List.of(FILE);
    }
}
