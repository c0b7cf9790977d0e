package trumpet.physics;

import java.util.Arrays;
import java.util.Map;
import java.util.stream.DoubleStream;
import trumpet.equations.Field;
import trumpet.equations.Variable;
import trumpet.kernels.Frame;
import trumpet.kernels.VacuumConstraints;
import trumpet.kernels.VacuumDampedRates;
import trumpet.kernels.VacuumJumpX;
import trumpet.kernels.VacuumJumpY;
import trumpet.kernels.VacuumJumpZ;
import trumpet.kernels.VacuumMuDampedRates;
import trumpet.kernels.VacuumMuJumpX;
import trumpet.kernels.VacuumMuJumpY;
import trumpet.kernels.VacuumMuJumpZ;
import trumpet.kernels.VacuumMuRates;
import trumpet.kernels.VacuumRates;
import trumpet.kernels.VacuumSettle;
import trumpet.scheme.Evaluator;

/**
 * FO-BSSNOK without matter.
 *
 * @param hamiltonianDamping κ in the term κ h W H of ∂ₜW, with h the cell width and H the Hamiltonian constraint
 */
public record Vacuum(GaugeSettings gauge, double hamiltonianDamping) implements Model {
    private static final int W = Field.CONFORMAL_FACTOR.row();

    public Vacuum(GaugeSettings gauge) {
        this(gauge, 0);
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

    /** Full dissipation would make a puncture lose mass, and none would let it blow up. */
    @Override
    public double dissipationSpeed(double[] state, int at, int stride) {
        double w = state[at + W * stride];
        return 1.2 * (w > 0.25 ? w : 0.25);
    }

    @Override
    public Evaluator newEvaluator(double spacing, double typicalStep) {
        double[] parameters = gauge.parameters(spacing, typicalStep);
        Frame rates = newRates();
        Frame settle = new VacuumSettle();
        rates.setParameters(
                DoubleStream.concat(Arrays.stream(parameters), DoubleStream.of(hamiltonianDamping * spacing))
                        .toArray());
        settle.setParameters(parameters);
        return new Kernels(new JumpKernels(this::newJump, parameters), rates, settle);
    }

    private Frame newRates() {
        if (hamiltonianDamping > 0) {
            return gauge.mu() == 0 ? new VacuumDampedRates() : new VacuumMuDampedRates();
        }
        return gauge.mu() == 0 ? new VacuumRates() : new VacuumMuRates();
    }

    private Frame newJump(int axis) {
        return switch (axis) {
            case 0 -> gauge.mu() == 0 ? new VacuumJumpX() : new VacuumMuJumpX();
            case 1 -> gauge.mu() == 0 ? new VacuumJumpY() : new VacuumMuJumpY();
            default -> gauge.mu() == 0 ? new VacuumJumpZ() : new VacuumMuJumpZ();
        };
    }

    private record Kernels(JumpKernels jumps, Frame rates, Frame settle) implements Evaluator {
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
