package trumpet.physics;

import java.util.Arrays;
import java.util.Map;
import java.util.stream.DoubleStream;
import trumpet.equations.Field;
import trumpet.equations.Variable;
import trumpet.kernels.Frame;
import trumpet.kernels.VacuumConstraints;
import trumpet.scheme.Evaluator;

/** The first-order BSSNOK equations without matter. */
public record Vacuum(GaugeSettings gauge, ConstraintSettings constraints) implements Model {
    private static final int W = Field.CONFORMAL_FACTOR.row();

    public Vacuum(GaugeSettings gauge) {
        this(gauge, ConstraintSettings.NONE);
    }

    @Override
    public int variables() {
        return Field.VARIABLES;
    }

    @Override
    public String name(int row) {
        return Variable.ALL.get(row).name();
    }

    @Override
    public int parity(int row) {
        return Variable.ALL.get(row).parity();
    }

    /** W, so that the dissipation is weak near a puncture. At full strength there it would make the hole lose mass. */
    @Override
    public double dissipationScale(double[] state, int at, int stride) {
        return state[at + W * stride];
    }

    @Override
    public Evaluator newEvaluator(double spacing, double typicalStep) {
        double[] parameters = gauge.parameters(spacing, typicalStep);
        Frame algebraic = gauge.newKernel("VacuumAlgebraic");
        algebraic.setParameters(parameters);
        double[] all = constraints.hasTerms()
                ? DoubleStream.concat(
                                Arrays.stream(parameters), Arrays.stream(constraints.parameters(spacing, typicalStep)))
                        .toArray()
                : parameters;
        Frame rhs = newKernel("Rhs");
        rhs.setParameters(all);
        return new Kernels(new JumpKernels(axis -> newKernel("Jump" + "XYZ".charAt(axis)), all), rhs, algebraic);
    }

    /** The term in μ and those in the constraints are costly and often zero, so there are kernels with and without. */
    private Frame newKernel(String suffix) {
        return gauge.newKernel(
                "Vacuum" + (gauge.mu() == 0 ? "" : "Mu") + (constraints.hasTerms() ? "Damped" : "") + suffix);
    }

    private record Kernels(JumpKernels jumps, Frame rhs, Frame algebraic) implements Evaluator {
        @Override
        public Frame jump(int axis, boolean betweenMeans) {
            return jumps.get(axis, betweenMeans);
        }
    }

    @Override
    public int[] watchedRows() {
        return new int[] {Field.LAPSE.row(), W};
    }

    @Override
    public boolean hasMatter() {
        return false;
    }

    @Override
    public Frame newConstraints() {
        return new VacuumConstraints();
    }

    @Override
    public Map<String, Quantity> newQuantities() {
        return PaperVariables.quantities();
    }
}
