package trumpet.scheme.subcell;

import static trumpet.kernels.Difference.REACH;

import java.util.Arrays;
import trumpet.kernels.Blocks;
import trumpet.kernels.Difference;
import trumpet.kernels.Frame;
import trumpet.kernels.Lanes;
import trumpet.kernels.TimeUpdates;
import trumpet.scheme.Method;
import trumpet.scheme.Representation;
import trumpet.scheme.SubcellScheme;
import trumpet.scheme.basis.Shape;
import trumpet.scheme.element.BlockLayout;
import trumpet.scheme.element.BlockView;
import trumpet.scheme.element.Element;
import trumpet.scheme.element.PerThread;
import trumpet.scheme.element.Prediction;
import trumpet.scheme.element.SubcellGrid;
import trumpet.scheme.element.Workspace;

/**
 * The schemes for punctures: central differences, Kreiss-Oliger dissipation Q and {@link AdamsBashforth} steps.
 *
 * <pre>
 * uⁿ⁺¹ = uⁿ + w₀ RHSⁿ + w₁ RHSⁿ⁻¹ + w₂ RHSⁿ⁻² + Δt σ Σ Q uⁿ, summed over the axes
 * fd8   derivatives of eighth order,   Q = −δ⁸/256h
 * fd5   derivatives of sixth order,    Q = δ⁶/60h
 * </pre>
 *
 * Here δ²u = u₊₁ − 2u + u₋₁, h is the subcell width, and σ is the system's dissipation speed. For advection at the
 * speed σ, fd5 equals fifth-order upwind differences. Ghosts from finite-difference neighbours on the same level are
 * read where they lie, so a patch acts as one grid.
 */
public final class FiniteDifferences {
    public static final PerThread<FiniteDifferences> OWN = new PerThread<>(FiniteDifferences::new);

    /**
     * The weights of {@link Difference#simdApply} at unit spacing: four for the derivative, and five for the
     * dissipation.
     */
    private static final double[] FD8 = {
        4.0 / 5, -1.0 / 5, 4.0 / 105, -1.0 / 280, -70.0 / 256, 56.0 / 256, -28.0 / 256, 8.0 / 256, -1.0 / 256
    };

    private static final double[] FD5 = {
        45.0 / 60, -9.0 / 60, 1.0 / 60, 0, -20.0 / 60, 15.0 / 60, -6.0 / 60, 1.0 / 60, 0
    };

    private final Workspace workspace;
    private final Method method;
    private final BlockLayout layout;
    private final Shape shape;
    private final int rows;
    private final int reach;
    /** By axis, and by a point's index along it. */
    private final Difference[][] stencils;

    private final Difference.Operands operands;
    private final double[] strengths = new double[Lanes.COUNT];
    private final GridPrediction prediction;
    /** By axis: the weights of {@link Difference#simdApply}. */
    private final double[][] weights;
    /** The line along x that is being differenced: each row with its ghosts on both sides. */
    private final double[] line;

    private final int rowLength;

    FiniteDifferences(Workspace workspace) {
        this.workspace = workspace;
        method = workspace.method();
        shape = method.shape(Representation.POINTS);
        layout = BlockLayout.of(method, shape);
        rows = method.system().rows();
        if (rows > method.system().variables()) {
            throw new IllegalArgumentException("Finite differences of point values cannot conserve a flux");
        }
        reach = method.ghostDepth();
        operands = new Difference.Operands(rows);
        prediction = new GridPrediction(workspace, layout);
        weights = new double[method.dimensions()][FD8.length];
        rowLength = layout.blocksPerLine() * Blocks.POINTS + 2 * REACH;
        line = new double[Lanes.PAD + rows * rowLength];
        stencils = new Difference[method.dimensions()][shape.x()];
        for (int axis = 0; axis < stencils.length; axis++) {
            for (int index = 0; index < shape.x(); index++) {
                stencils[axis][index] = stencil(axis, index);
            }
        }
    }

    /**
     * The stencil for the points with this index along an axis. The last axis is differenced first, and the others add
     * to its dissipation. So x comes last, by when the CPU has finished the stores into {@link #line}.
     */
    private Difference stencil(int axis, int index) {
        boolean adding = axis < method.dimensions() - 1;
        if (axis == 0) {
            return Difference.of(new Difference.Form(reach, rows, rowLength, 1, reach, reach, adding));
        }
        int stride = layout.blocksPerLine() * layout.blockLength() * (axis == 1 ? 1 : shape.y());
        return Difference.of(new Difference.Form(
                reach,
                rows,
                Blocks.POINTS,
                stride,
                Math.min(index, reach),
                Math.min(shape.x() - 1 - index, reach),
                adding));
    }

    /**
     * Writes the element's next state into its grid, and leaves the present one for its neighbours to read.
     *
     * @param ghosts by face, the layers beyond it
     */
    public Prediction advance(Element element, BlockView[] ghosts, double step) {
        SubcellGrid grid = element.grid(method);
        int level = element.cell().level();
        double[] unit = method.subcellScheme() == SubcellScheme.FD8 ? FD8 : FD5;
        for (int axis = 0; axis < weights.length; axis++) {
            double spacing = workspace.subcellWidth(level, axis);
            Arrays.setAll(weights[axis], n -> unit[n] / spacing);
        }
        double[] timeWeights = AdamsBashforth.weights(grid.pastSteps(), step);
        BlockView state = grid.state();
        Frame rhs = workspace.evaluator(level).rhs();
        for (int group = 0; group < layout.groups(); group++) {
            difference(state, ghosts, group, rhs, step);
            rhs.run();
            TimeUpdates.simdAdamsBashforth(
                    timeWeights,
                    grid.memory,
                    grid.buffers,
                    layout.placeOfGroup(group),
                    rhs,
                    operands.dissipation(),
                    strengths);
        }
        if (grid.pastSteps().length == 0) {
            correctFirstStep(element, grid, step);
        }
        return prediction.of(grid, step);
    }

    /** Puts a group's state and derivatives into the RHS frame, and finds its dissipation. */
    private void difference(BlockView state, BlockView[] ghosts, int group, Frame rhs, double step) {
        int point = layout.firstPoint(group);
        int x = point % shape.x();
        int y = point / shape.x() % shape.y();
        int z = point / shape.x() / shape.y();
        int along = layout.place(x);
        int own = state.line(y, z) + along;
        if (x == 0) {
            assembleLine(state, ghosts, y, z);
        }
        for (int axis = stencils.length - 1; axis > 0; axis--) {
            BlockView lower = ghosts[2 * axis];
            BlockView upper = ghosts[2 * axis + 1];
            operands.setGhosts(
                    lower.data(),
                    (axis == 1 ? lower.line(reach, z) : lower.line(y, reach)) + along,
                    upper.data(),
                    (axis == 1 ? upper.line(0, z) : upper.line(y, 0)) + along);
            stencils[axis][axis == 1 ? y : z].simdApply(
                    weights[axis], state.data(), own, operands, rhs.data(), rhs.input((axis + 1) * rows));
        }
        stencils[0][x].simdApply(weights[0], line, Lanes.PAD + REACH + x, operands, rhs.data(), rhs.input(rows));
        Blocks.simdToLanes(state.data(), own, rhs.data(), rhs.input(0), rows);
        for (int n = 0; n < Lanes.COUNT; n++) {
            // The dissipation is itself a small term of high order, so an Euler step is accurate enough for it.
            double speed = method.dissipationSpeed(state.data(), own + n, Blocks.POINTS);
            strengths[n] = step * speed;
        }
    }

    /**
     * Copies a line along x and its ghosts into {@link #line}. Each copy is four points wide, even if fewer are valid,
     * so they go from left to right, and each overwrites the excess of the one before.
     */
    private void assembleLine(BlockView state, BlockView[] ghosts, int y, int z) {
        layout.copyFirstBlock(ghosts[0], ghosts[0].line(y, z), line, Lanes.PAD + REACH - reach, rowLength);
        for (int x = 0; x < shape.x(); x += Blocks.POINTS) {
            layout.copyFirstBlock(state, state.line(y, z) + layout.place(x), line, Lanes.PAD + REACH + x, rowLength);
        }
        layout.copyFirstBlock(ghosts[1], ghosts[1].line(y, z), line, Lanes.PAD + REACH + shape.x(), rowLength);
    }

    private void correctFirstStep(Element element, SubcellGrid grid, double step) {
        double[] rhs = new double[element.state().length];
        double[] next = new double[rhs.length];
        layout.store(grid.memory, grid.buffers[SubcellGrid.FAR], rhs, 0);
        layout.store(grid.memory, grid.buffers[SubcellGrid.NEXT], next, 0);
        AdamsBashforth.addSecondOrderTerm(workspace, element, rhs, step, next);
        layout.load(next, 0, shape, grid.memory, grid.buffers[SubcellGrid.NEXT]);
    }
}
