package trumpet.evolution;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import trumpet.equations.Field;
import trumpet.evolution.amr.CellFlags;
import trumpet.evolution.amr.Indicator;
import trumpet.kernels.Lanes;
import trumpet.physics.Quantity;
import trumpet.physics.diagnostics.Counts;
import trumpet.physics.diagnostics.Diagnostic;
import trumpet.physics.diagnostics.ElementValues;
import trumpet.physics.diagnostics.Moment;
import trumpet.scheme.Method;
import trumpet.scheme.basis.Packing;
import trumpet.scheme.element.Element;
import trumpet.scheme.element.Workspace;
import trumpet.scheme.mesh.Patch;
import trumpet.scheme.patch.StepReport;

/** Makes a patch's {@link Observation}. It belongs to one thread. */
final class Observer {
    /** Tracks need the variables up to the shift, and horizons all up to ∂W. */
    private static final int TRACK_ROWS = padded(Field.METRIC.row());

    private static final int HORIZON_ROWS = padded(Field.SHIFT_GRADIENT.row());

    private final Workspace workspace;
    private final Method method;
    private final List<Diagnostic<?>> diagnostics;
    private final @Nullable Indicator indicator;
    private final Map<String, Quantity> quantities;

    Observer(Problem problem, List<Diagnostic<?>> diagnostics, Workspace workspace) {
        this.workspace = workspace;
        this.diagnostics = diagnostics;
        method = workspace.method();
        indicator = problem.refinement().indicator();
        quantities = problem.model().newQuantities();
    }

    private static int padded(int rows) {
        return (rows + Lanes.CACHE_LINE - 1) / Lanes.CACHE_LINE * Lanes.CACHE_LINE;
    }

    Observation observe(Patch patch, List<Element> elements, StepOrder order, StepReport report) {
        long updates = order.advances() ? elements.size() * method.substeps(patch.level()) : 0;
        return new Observation(
                patch.id(),
                report.stableStep(),
                new Counts(updates, report.recomputed(), report.repairs()),
                elements.stream().filter(Element::isLimited).map(Element::cell).toList(),
                indicator != null && order.has(Task.REGRID)
                        ? indicator.flag(elements, quantities, workspace)
                        : CellFlags.NONE,
                nearHoles(elements, order),
                measurements(elements, order.moment()));
    }

    private Map<Integer, double[]> measurements(List<Element> elements, Moment moment) {
        Map<Integer, double[]> measurements = new HashMap<>();
        for (int n = 0; n < diagnostics.size(); n++) {
            if (diagnostics.get(n).isDue(moment)) {
                double[] measurement = diagnostics.get(n).measure(elements, moment, workspace);
                if (measurement.length > 0) {
                    measurements.put(n, measurement);
                }
            }
        }
        return measurements;
    }

    private List<ElementValues> nearHoles(List<Element> elements, StepOrder order) {
        int rows = order.has(Task.HORIZONS) ? HORIZON_ROWS : TRACK_ROWS;
        List<ElementValues> values = new ArrayList<>();
        for (Element element : elements) {
            if (order.holeRegions().stream().anyMatch(ball -> ball.reaches(method.domain(), element.cell()))) {
                values.add(
                        new ElementValues(element.cell(), rows, Packing.pack(element.state(), method.width(), rows)));
            }
        }
        return values;
    }
}
