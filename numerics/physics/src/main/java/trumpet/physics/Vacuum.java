package trumpet.physics;

import java.util.Arrays;
import java.util.Map;
import java.util.stream.DoubleStream;
import trumpet.equations.Field;
import trumpet.equations.Variable;
import trumpet.kernels.Frame;
import trumpet.kernels.VacuumConstraints;
import trumpet.scheme.Evaluator;

/**
 * The first-order BSSNOK equations without matter.
 *
 * @param hamiltonianDamping κ in the term κ h W H of ∂ₜW, with h the cell width and H the Hamiltonian constraint
 * @param finestWidth DG cells that are wider get no such term. It has no part in their jumps, and where their error is
 *     larger it makes a hole's mass drift.
 */
public record Vacuum(GaugeSettings gauge, double hamiltonianDamping, double finestWidth) implements Model {
    private static final int W = Field.CONFORMAL_FACTOR.row();

    public Vacuum(GaugeSettings gauge) {
        this(gauge, 0, 0);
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
        return new Kernels(
                new JumpKernels(this::newJump, parameters),
                newRhs(parameters, spacing <= finestWidth ? hamiltonianDamping * spacing : 0),
                newRhs(parameters, hamiltonianDamping * spacing),
                algebraic);
    }

    /** DG and finite differences share one kernel, so that the JIT compiles only one. */
    private Frame newRhs(double[] parameters, double damping) {
        Frame rhs = newKernel(hamiltonianDamping > 0 ? "DampedRhs" : "Rhs");
        rhs.setParameters(DoubleStream.concat(Arrays.stream(parameters), DoubleStream.of(damping))
                .toArray());
        return rhs;
    }

    private Frame newJump(int axis) {
        return newKernel("Jump" + "XYZ".charAt(axis));
    }

    /** The term in μ is costly and usually zero, so there are kernels with and without it. */
    private Frame newKernel(String suffix) {
        return gauge.newKernel((gauge.mu() == 0 ? "Vacuum" : "VacuumMu") + suffix);
    }

    private record Kernels(JumpKernels jumps, Frame rhs, Frame differencedRhs, Frame algebraic) implements Evaluator {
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
