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
 * @param connectionDamping the largest ζ in the term −ζ(1 − W)⁴(Γ̃ⁱ − Γ̂ⁱ) of ∂ₜΓ̃ⁱ; levels with long steps use less
 */
public record Vacuum(GaugeSettings gauge, double hamiltonianDamping, double connectionDamping) implements Model {
    private static final int W = Field.CONFORMAL_FACTOR.row();

    /** Adams-Bashforth steps are unstable from a damping of 0.55/Δt, and the dissipation takes a part of that. */
    private static final double MOST_DAMPING_PER_STEP = 0.3;

    public Vacuum(GaugeSettings gauge) {
        this(gauge, 0);
    }

    public Vacuum(GaugeSettings gauge, double hamiltonianDamping) {
        this(gauge, hamiltonianDamping, 0);
    }

    private boolean isDamped() {
        return hamiltonianDamping > 0 || connectionDamping > 0;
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
        double zeta = Math.min(connectionDamping, MOST_DAMPING_PER_STEP / typicalStep);
        double[] all = isDamped()
                ? DoubleStream.concat(Arrays.stream(parameters), DoubleStream.of(hamiltonianDamping * spacing, zeta))
                        .toArray()
                : parameters;
        Frame rhs = newKernel("Rhs");
        rhs.setParameters(all);
        return new Kernels(new JumpKernels(axis -> newKernel("Jump" + "XYZ".charAt(axis)), all), rhs, algebraic);
    }

    /** The term in μ and those in κ and ζ are costly and often zero, so there are kernels with and without. */
    private Frame newKernel(String suffix) {
        return gauge.newKernel("Vacuum" + (gauge.mu() == 0 ? "" : "Mu") + (isDamped() ? "Damped" : "") + suffix);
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
