package trumpet.physics.diagnostics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import trumpet.equations.Field;
import trumpet.kernels.Frame;
import trumpet.kernels.Lanes;
import trumpet.physics.Model;
import trumpet.physics.PaperVariables;
import trumpet.physics.data.InitialData;
import trumpet.physics.waves.Multipoles;
import trumpet.physics.waves.Psi4;
import trumpet.scheme.Method;
import trumpet.scheme.Representation;
import trumpet.scheme.basis.Basis;
import trumpet.scheme.basis.Packing;
import trumpet.scheme.basis.Shape;
import trumpet.scheme.element.Element;
import trumpet.scheme.element.Projections;
import trumpet.scheme.element.Workspace;
import trumpet.scheme.mesh.Cell;
import trumpet.scheme.mesh.Location;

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
    private final Frame constraints;
    private final double[] violations;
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
        constraints = model.newConstraints();
        violations = new double[method.shape(Representation.POINTS).points() * constraints.outputs()];
    }

    private static int padded(int rows) {
        return (rows + Lanes.WIDEST - 1) / Lanes.WIDEST * Lanes.WIDEST;
    }

    public Observation observe(
            int patch, List<Element> elements, StepOrder order, double stableStep, Stations states, Stations spheres) {
        List<Cell> rough = new ArrayList<>();
        List<Cell> uneven = new ArrayList<>();
        if (indicator != null && order.has(Task.REGRID)) {
            for (Element element : elements) {
                double chi = indicator.chi(element, workspace);
                if (chi >= indicator.coarsenBelow()) {
                    (chi > indicator.refineAbove() ? rough : uneven).add(element.cell());
                }
            }
        }
        return new Observation(
                patch,
                order.step(),
                stableStep,
                order.has(Task.SERIES) ? integrals(elements, order.end()) : new double[0],
                order.has(Task.SERIES) ? states(elements, states.in(patch), order.has(Task.CUTS)) : List.of(),
                order.has(Task.WAVES) ? waves(elements, spheres.in(patch)) : List.of(),
                excerpts(elements, order),
                rough,
                uneven,
                order.has(Task.DIGEST) ? StateHash.ofElements(elements, method) : new byte[0]);
    }

    private double[] integrals(List<Element> elements, double time) {
        Projections.StateFunction exact = data.exactAt(time).orElse(null);
        double[] sums = new double[Norms.FIRST_ERROR + (exact == null ? 0 : Scalar.values().length)];
        for (Element element : elements) {
            workspace.jets().apply(element, constraints, violations, constraints.outputs());
            double[] expected = exact == null
                    ? null
                    : Projections.sample(method, element.cell(), element.representation(), exact)
                            .state();
            Basis basis = method.basis(element.representation());
            Shape shape = method.shape(element.representation());
            double volume = method.domain().volume(element.cell().level());
            for (int point = 0; point < shape.points(); point++) {
                double weight = volume;
                for (int axis = 0; axis < method.dimensions(); axis++) {
                    weight *= basis.weight(shape.index(point, axis));
                }
                int at = point * method.width();
                sums[0] += weight;
                for (int n = 0;
                        n < constraints.outputs() && PaperVariables.lapse(element.state(), at) >= settings.lapseFloor();
                        n++) {
                    double violation = violations[point * constraints.outputs() + n];
                    sums[n == 0 ? 1 : 2] += weight * violation * violation;
                }
                for (int n = Norms.FIRST_ERROR; expected != null && n < sums.length; n++) {
                    Scalar scalar = Scalar.values()[n - Norms.FIRST_ERROR];
                    double error = scalar.of(element.state(), at) - scalar.of(expected, at);
                    sums[n] += weight * error * error;
                }
            }
        }
        return sums;
    }

    private double[] value(Element element, Location location) {
        return Interpolation.value(method, element.representation(), element.state(), method.width(), location);
    }

    private List<Sample> states(List<Element> elements, List<Stations.Station> stations, boolean withCuts) {
        return stations.stream()
                .filter(station ->
                        withCuts || station.point() < settings.probes().size())
                .map(station -> new Sample(station.point(), value(elements.get(station.element()), station.location())))
                .toList();
    }

    private List<Sample> waves(List<Element> elements, List<Stations.Station> stations) {
        List<Sample> samples = new ArrayList<>();
        for (Stations.Station station : stations) {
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

    private List<Excerpt> excerpts(List<Element> elements, StepOrder order) {
        int rows = order.has(Task.HORIZONS) ? HORIZON_ROWS : TRACK_ROWS;
        List<Excerpt> excerpts = new ArrayList<>();

        for (Element element : elements) {
            if (order.focus().stream().anyMatch(ball -> ball.covers(method.domain(), element.cell()))) {
                excerpts.add(new Excerpt(element.cell(), rows, Packing.pack(element.state(), method.width(), rows)));
            }
        }
        return excerpts;
    }
}
