package trumpet.physics.diagnostics;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import trumpet.equations.Fluid;
import trumpet.kernels.Frame;
import trumpet.physics.Model;
import trumpet.physics.PaperVariables;
import trumpet.physics.Quantity;
import trumpet.physics.Scalar;
import trumpet.scheme.Method;
import trumpet.scheme.Representation;
import trumpet.scheme.basis.Basis;
import trumpet.scheme.basis.Shape;
import trumpet.scheme.element.Element;
import trumpet.scheme.element.Projections;
import trumpet.scheme.element.Workspace;

/** Takes a patch's share of the integrals behind the {@link Norms}. It belongs to one thread. */
public final class Integrals {
    private final Workspace workspace;
    private final Method method;
    private final Model model;
    private final double lapseFloor;
    private final List<Quantity> scalars;
    private final Frame constraints;
    private final double[] violations;

    public Integrals(Workspace workspace, Model model, double lapseFloor) {
        this.workspace = workspace;
        this.model = model;
        this.lapseFloor = lapseFloor;
        method = workspace.method();
        Map<String, Quantity> quantities = model.newQuantities();
        scalars = Arrays.stream(Scalar.values())
                .map(Scalar::label)
                .filter(quantities::containsKey)
                .map(name -> requireNonNull(quantities.get(name)))
                .toList();
        constraints = model.newConstraints();
        violations = new double[method.shape(Representation.POINTS).points() * constraints.outputs()];
    }

    public double[] over(List<Element> elements, Optional<Projections.StateFunction> exact) {
        double[] sums = new double[Norms.FIRST_ERROR + (exact.isEmpty() ? 0 : scalars.size())];
        for (Element element : elements) {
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
            sums[Norms.FIRST_TOTAL + n] += weight * state[at + Fluid.MASS + n];
        }
        for (int n = Norms.FIRST_ERROR; n < sums.length; n++) {
            Quantity scalar = scalars.get(n - Norms.FIRST_ERROR);
            double error = scalar.of(state, at) - scalar.of(expected, at);
            sums[n] += weight * error * error;
        }
    }
}
