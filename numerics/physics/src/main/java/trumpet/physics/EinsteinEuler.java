package trumpet.physics;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import trumpet.equations.Field;
import trumpet.equations.Fluid;
import trumpet.kernels.CoupledConstraints;
import trumpet.kernels.FluidFluxes;
import trumpet.kernels.FluidPrimitives;
import trumpet.kernels.Frame;
import trumpet.kernels.FrozenAlgebraic;
import trumpet.kernels.FrozenJumpX;
import trumpet.kernels.FrozenJumpY;
import trumpet.kernels.FrozenJumpZ;
import trumpet.kernels.FrozenRhs;
import trumpet.kernels.Lanes;
import trumpet.scheme.Evaluator;

/** The first-order BSSNOK equations together with the Euler equations of an ideal gas. */
public record EinsteinEuler(Vacuum spacetime, MatterSettings matter) implements Model {
    /** The primitive variables, in the order of the outputs of {@link FluidPrimitives}. */
    private static final List<String> PRIMITIVES = List.of("rho", "p", "v_x", "v_y", "v_z");

    /** The rows on which the fluxes depend, as first row and length: α, W, βⁱ and γ̃ᵢⱼ; and D, Sᵢ and E. */
    private static final int[][] FLUX_SOURCES = {{0, Field.CURVATURE.row()}, {Fluid.MASS, Fluid.VARIABLES}};

    @Override
    public int variables() {
        return Fluid.FLUXES;
    }

    @Override
    public int rows() {
        return Fluid.ROWS;
    }

    @Override
    public int undifferentiatedRows() {
        return matter.frozenSpacetime() ? Fluid.FLUXES : 0;
    }

    @Override
    public int[][] sourcesOfDerivedRows() {
        return FLUX_SOURCES.clone();
    }

    @Override
    public int[] watchedRows() {
        return new int[] {Fluid.MASS, Fluid.ENERGY};
    }

    @Override
    public double negligible() {
        return matter.vacuumDensity();
    }

    @Override
    public String name(int row) {
        return row < Fluid.MASS ? spacetime.name(row) : Fluid.name(row);
    }

    @Override
    public int parity(int row) {
        return row < Fluid.MASS ? spacetime.parity(row) : Fluid.parity(row);
    }

    @Override
    public double dissipationScale(double[] state, int at, int stride) {
        return spacetime.dissipationScale(state, at, stride);
    }

    @Override
    public boolean hasMatter() {
        return true;
    }

    @Override
    public GaugeSettings gauge() {
        return spacetime.gauge();
    }

    private double[] parameters(double spacing, double typicalStep) {
        double[] own = {
            matter.adiabaticIndex(), matter.vacuumDensity(), matter.solver() == MatterSettings.RiemannSolver.HLL ? 1 : 0
        };
        return DoubleStream.concat(Arrays.stream(gauge().parameters(spacing, typicalStep)), Arrays.stream(own))
                .toArray();
    }

    @Override
    public Evaluator newEvaluator(double spacing, double typicalStep) {
        double[] parameters = parameters(spacing, typicalStep);
        List<Frame> frames = matter.frozenSpacetime()
                ? List.of(new FrozenRhs(), new FrozenAlgebraic(), new FluidFluxes())
                : List.of(gauge().newKernel("CoupledRhs"), gauge().newKernel("CoupledAlgebraic"), new FluidFluxes());
        frames.forEach(frame -> frame.setParameters(parameters));
        return new Kernels(new JumpKernels(this::newJump, parameters), frames.get(0), frames.get(1), frames.get(2));
    }

    private Frame newJump(int axis) {
        if (!matter.frozenSpacetime()) {
            return gauge().newKernel("CoupledJump" + "XYZ".charAt(axis));
        }
        return axis == 0 ? new FrozenJumpX() : axis == 1 ? new FrozenJumpY() : new FrozenJumpZ();
    }

    private record Kernels(JumpKernels jumps, Frame rhs, Frame algebraic, Frame fluxes) implements Evaluator {
        @Override
        public Frame jump(int axis, boolean betweenMeans) {
            return jumps.get(axis, betweenMeans);
        }

        /** Recovers the primitive variables, and writes the fluxes, pressure and mobility behind the conserved ones. */
        @Override
        public void derive(double[] lanes, int at) {
            for (int[] range : FLUX_SOURCES) {
                System.arraycopy(
                        lanes,
                        at + range[0] * Lanes.COUNT,
                        fluxes.data(),
                        fluxes.input(range[0]),
                        range[1] * Lanes.COUNT);
            }
            fluxes.run();
            System.arraycopy(
                    fluxes.data(),
                    fluxes.output(0),
                    lanes,
                    at + Fluid.FLUXES * Lanes.COUNT,
                    fluxes.outputs() * Lanes.COUNT);
        }
    }

    @Override
    public Frame newConstraints() {
        return new CoupledConstraints();
    }

    @Override
    public Map<String, Quantity> newQuantities() {
        Map<String, Quantity> all = spacetime.newQuantities();
        IntStream.range(Fluid.MASS, Fluid.FLUXES).forEach(row -> all.put(name(row), (state, at) -> state[at + row]));
        Frame primitives = new FluidPrimitives();
        primitives.setParameters(parameters(1, 1));
        IntStream.range(0, PRIMITIVES.size())
                .forEach(n -> all.put(PRIMITIVES.get(n), (state, at) -> {
                    primitives.load(0, 0, primitives.inputs(), state, at);
                    primitives.run();
                    return primitives.result(0, n);
                }));
        return all;
    }
}
