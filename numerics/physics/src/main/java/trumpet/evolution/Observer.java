package trumpet.evolution;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import trumpet.equations.Field;
import trumpet.evolution.amr.Indicator;
import trumpet.kernels.Lanes;
import trumpet.physics.Model;
import trumpet.physics.Quantity;
import trumpet.physics.diagnostics.ElementValues;
import trumpet.physics.diagnostics.Integrals;
import trumpet.physics.diagnostics.Interpolation;
import trumpet.physics.diagnostics.Observation;
import trumpet.physics.diagnostics.OutputSettings;
import trumpet.physics.diagnostics.Sample;
import trumpet.physics.diagnostics.SamplePoints;
import trumpet.physics.diagnostics.StateHash;
import trumpet.physics.diagnostics.Tiler;
import trumpet.physics.initialdata.InitialData;
import trumpet.physics.waves.Multipoles;
import trumpet.physics.waves.Psi4;
import trumpet.scheme.Method;
import trumpet.scheme.basis.Packing;
import trumpet.scheme.element.Element;
import trumpet.scheme.element.Workspace;
import trumpet.scheme.mesh.Cell;
import trumpet.scheme.mesh.Location;
import trumpet.scheme.patch.StepReport;

/** Takes a patch's measurements. It belongs to one thread. */
public final class Observer {
    /** Tracks need the shift; horizons need everything up to ∂W. */
    private static final int TRACK_ROWS = padded(Field.METRIC.row());

    private static final int HORIZON_ROWS = padded(Field.SHIFT_GRADIENT.row());

    private final Workspace workspace;
    private final Method method;
    private final InitialData data;
    private final OutputSettings settings;
    private final @Nullable Indicator indicator;
    private final Integrals integrals;
    private final Map<String, Quantity> quantities;
    private final Tiler tiler;
    private final Psi4 psi4 = new Psi4();

    public Observer(
            Workspace workspace,
            Model model,
            InitialData data,
            OutputSettings settings,
            @Nullable Indicator indicator) {
        this.workspace = workspace;
        this.data = data;
        this.settings = settings;
        this.indicator = indicator;
        method = workspace.method();
        integrals = new Integrals(workspace, model, settings.lapseFloor());
        quantities = model.newQuantities();
        tiler = new Tiler(
                workspace,
                settings.pictures().fields().stream()
                        .map(name -> requireNonNull(quantities.get(name)))
                        .toList());
    }

    private static int padded(int rows) {
        return (rows + Lanes.WIDEST - 1) / Lanes.WIDEST * Lanes.WIDEST;
    }

    public Observation observe(
            int patch,
            List<Element> elements,
            StepOrder order,
            StepReport report,
            SamplePoints states,
            SamplePoints spheres) {
        List<Cell> rough = new ArrayList<>();
        List<Cell> uneven = new ArrayList<>();
        for (Element element : order.has(Task.REGRID) ? elements : List.<Element>of()) {
            if (element.isLimited()) {
                rough.add(element.cell());
            } else if (indicator != null) {
                double chi = indicator.chi(
                        element,
                        requireNonNull(quantities.get(indicator.variable().label())),
                        workspace);
                if (chi >= indicator.coarsenBelow()) {
                    (chi > indicator.refineAbove() ? rough : uneven).add(element.cell());
                }
            }
        }
        return new Observation(
                patch,
                order.step(),
                report,
                order.has(Task.SERIES)
                        ? integrals.over(
                                elements.stream().map(Element::resolved).toList(), data.exactAt(order.end()))
                        : new double[0],
                order.has(Task.SERIES) ? states(elements, states.in(patch), order.has(Task.CUTS)) : List.of(),
                order.has(Task.WAVES) ? waves(elements, spheres.in(patch)) : List.of(),
                excerpts(elements, order),
                order.has(Task.SLICE) ? tiler.slice(elements) : List.of(),
                order.has(Task.VOLUME) ? tiler.volume(elements) : List.of(),
                rough,
                uneven,
                order.has(Task.DIGEST) ? StateHash.ofElements(elements, method) : new byte[0]);
    }

    private double[] value(Element element, Location location) {
        return Interpolation.value(method, element, location);
    }

    private List<Sample> states(List<Element> elements, List<SamplePoints.SamplePoint> stations, boolean withCuts) {
        return stations.stream()
                .filter(station ->
                        withCuts || station.point() < settings.probes().size())
                .map(station -> new Sample(station.point(), value(elements.get(station.element()), station.location())))
                .toList();
    }

    private List<Sample> waves(List<Element> elements, List<SamplePoints.SamplePoint> stations) {
        List<Sample> samples = new ArrayList<>();
        for (SamplePoints.SamplePoint station : stations) {
            Element element = elements.get(station.element());
            double[][] jet = new double[4][];
            Arrays.setAll(
                    jet,
                    n -> n == 0
                            ? value(element, station.location())
                            : Interpolation.derivative(method, element, station.location(), n - 1));
            samples.add(new Sample(station.point(), psi4.at(jet, Multipoles.direction(station.point()))));
        }
        return samples;
    }

    private List<ElementValues> excerpts(List<Element> elements, StepOrder order) {
        int rows = order.has(Task.HORIZONS) ? HORIZON_ROWS : TRACK_ROWS;
        List<ElementValues> excerpts = new ArrayList<>();

        for (Element element : elements) {
            if (order.focus().stream().anyMatch(ball -> ball.covers(method.domain(), element.cell()))) {
                excerpts.add(
                        new ElementValues(element.cell(), rows, Packing.pack(element.state(), method.width(), rows)));
            }
        }
        return excerpts;
    }
}
