package trumpet.physics.diagnostics;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import trumpet.equations.Fluid;
import trumpet.kernels.Frame;
import trumpet.physics.Model;
import trumpet.physics.PaperVariables;
import trumpet.physics.Quantity;
import trumpet.physics.Scalar;
import trumpet.physics.initialdata.InitialData;
import trumpet.scheme.Method;
import trumpet.scheme.Representation;
import trumpet.scheme.basis.Basis;
import trumpet.scheme.basis.Shape;
import trumpet.scheme.element.Element;
import trumpet.scheme.element.Projections;
import trumpet.scheme.element.Workspace;
import trumpet.scheme.mesh.Domain;

/**
 * The L2 norms √(∫f² dV / ∫dV) of the constraints and errors, in constraints.csv, and the integrals of the fluid's
 * conserved variables, in matter.csv.
 */
public final class VolumeNorms implements Diagnostic<Norms> {
    /** A measurement holds the integrals of 1, H² and M², of each conserved variable, and of each squared error. */
    private static final int FIRST_TOTAL = 3;

    private static final int FIRST_ERROR = FIRST_TOTAL + Fluid.VARIABLES;
    private static final List<String> TOTALS = List.of("rest_mass", "momentum_x", "momentum_y", "momentum_z", "energy");
    private static final String CONSTRAINTS_FILE = "constraints.csv";
    private static final String MATTER_FILE = "matter.csv";

    private final Method method;
    private final Model model;
    private final InitialData data;
    private final double lapseFloor;
    private final List<Quantity> scalars;
    private final Frame constraints;
    private final double[] violations;

    VolumeNorms(DiagnosticSetup setup) {
        method = setup.method();
        model = setup.model();
        data = setup.data();
        lapseFloor = setup.settings().lapseFloor();
        Map<String, Quantity> quantities = model.newQuantities();
        scalars = Arrays.stream(Scalar.values())
                .map(Scalar::label)
                .filter(quantities::containsKey)
                .map(name -> requireNonNull(quantities.get(name)))
                .toList();
        constraints = model.newConstraints();
        violations = new double[method.shape(Representation.POINTS).points() * constraints.outputs()];
    }

    @Override
    public boolean isDue(Moment moment) {
        return moment.isRow();
    }

    @Override
    public double[] measure(List<Element> elements, Moment moment, Workspace workspace) {
        Optional<Projections.StateFunction> exact = data.exactAt(moment.time());
        double[] sums = new double[FIRST_ERROR + (exact.isEmpty() ? 0 : scalars.size())];
        for (Element element : elements.stream().map(Element::resolved).toList()) {
            workspace.derivatives().apply(element, constraints, violations, constraints.outputs());
            double[] expected = exact.map(
                            state -> Projections.sample(method, element.cell(), element.representation(), state))
                    .orElse(element)
                    .state();
            Basis basis = method.basis(element.representation());
            Shape shape = method.shape(element.representation());
            double volume = method.domain().volume(element.cell().level());
            for (int point = 0; point < shape.points(); point++) {
                double weight = volume;
                for (int axis = 0; axis < method.dimensions(); axis++) {
                    weight *= basis.weight(shape.index(point, axis));
                }
                add(element.state(), expected, point, weight, sums);
            }
        }
        return sums;
    }

    private void add(double[] state, double[] expected, int point, double weight, double[] sums) {
        int at = point * method.width();
        sums[0] += weight;
        for (int n = 0; n < constraints.outputs() && PaperVariables.lapse(state, at) >= lapseFloor; n++) {
            double violation = violations[point * constraints.outputs() + n];
            sums[n == 0 ? 1 : 2] += weight * violation * violation;
        }
        for (int n = 0; model.hasMatter() && n < Fluid.VARIABLES; n++) {
            sums[FIRST_TOTAL + n] += weight * state[at + Fluid.MASS + n];
        }
        for (int n = FIRST_ERROR; n < sums.length; n++) {
            Quantity scalar = scalars.get(n - FIRST_ERROR);
            double error = scalar.of(state, at) - scalar.of(expected, at);
            sums[n] += weight * error * error;
        }
    }

    @Override
    public Norms reduce(List<double[]> measurements) {
        double[] sums = new double[measurements.get(0).length];
        measurements.forEach(integrals -> Arrays.setAll(sums, n -> sums[n] + integrals[n]));
        Map<String, Double> errors = new LinkedHashMap<>();
        for (int n = FIRST_ERROR; n < sums.length; n++) {
            errors.put(Scalar.values()[n - FIRST_ERROR].label(), Math.sqrt(sums[n] / sums[0]));
        }
        Domain domain = method.domain();
        Map<String, Double> totals = new LinkedHashMap<>();
        double cellVolume = IntStream.range(0, domain.dimensions())
                .mapToDouble(axis -> domain.cellWidth(0, axis))
                .reduce(1, (a, b) -> a * b);
        for (int n = 0; model.hasMatter() && n < Fluid.VARIABLES; n++) {
            // Each mirror image of the evolved part adds the same integral, with the sign of the variable's parity.
            int parity = model.parity(Fluid.MASS + n);
            int images = domain.symmetry().operations(domain.dimensions()).stream()
                    .mapToInt(flips -> (flips & parity) == 0 ? 1 : -1)
                    .sum();
            totals.put(TOTALS.get(n), images * cellVolume * sums[FIRST_TOTAL + n]);
        }
        return new Norms(Math.sqrt(sums[1] / sums[0]), Math.sqrt(sums[2] / sums[0]), errors, totals);
    }

    @Override
    public void write(Norms norms, Moment moment, DiagnosticOutput output) throws IOException {
        output.appendRows(
                CONSTRAINTS_FILE,
                List.of(Row.at(moment.time())
                        .with("step", moment.step())
                        .with("hamiltonian", norms.hamiltonian())
                        .with("momentum", norms.momentum())
                        .withAll("error_", output.reportsErrors() ? norms.errors() : Map.of())));
        if (model.hasMatter()) {
            output.appendRows(
                    MATTER_FILE,
                    List.of(Row.at(moment.time())
                            .withAll("", norms.totals())
                            .with("recomputed_updates", output.counts().recomputed())
                            .with("repairs", output.counts().repairs())));
        }
    }

    @Override
    public List<String> series() {
        return List.of(CONSTRAINTS_FILE, MATTER_FILE);
    }
}
