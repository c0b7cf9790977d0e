package trumpet.scheme.subcell;

import java.util.Arrays;
import trumpet.kernels.Combination;
import trumpet.kernels.Lanes;
import trumpet.scheme.Representation;
import trumpet.scheme.element.BlockLayout;
import trumpet.scheme.element.Operators;
import trumpet.scheme.element.Prediction;
import trumpet.scheme.element.SubcellGrid;
import trumpet.scheme.element.Workspace;
import trumpet.scheme.mesh.Cell;

/**
 * The solution on a {@link SubcellGrid} within the step that it has just taken: at the fraction θ of the step, the
 * parabola (1 − θ²) u(0) + (θ − θ²) Δt u′(0) + θ² u(Δt).
 */
final class GridPrediction implements Prediction {
    private final Workspace workspace;
    private final BlockLayout layout;
    private final Operators operators;
    private final double[] line;
    /** The mean over each third of the step, and last over all of it. Several faces may need one. */
    private final double[][] means;

    private final boolean[] known = new boolean[Cell.REFINEMENT + 1];
    private double[] memory = {};
    private int[] buffers = {};
    private double step;

    GridPrediction(Workspace workspace, BlockLayout layout) {
        this.workspace = workspace;
        this.layout = layout;
        operators = Operators.of(workspace.method(), Representation.POINTS, 0);
        line = new double[Lanes.PAD + layout.blocksPerLine() * layout.blockLength()];
        means = new double[known.length][workspace.method().length(layout.shape())];
    }

    Prediction of(SubcellGrid grid, double timeStep) {
        memory = grid.memory;
        buffers = grid.buffers;
        step = timeStep;
        Arrays.fill(known, false);
        return this;
    }

    @Override
    public void stateAtThird(int third, double[] out, int to) {
        double fraction = (double) third / Cell.REFINEMENT;
        sample(fraction, fraction * fraction, out, to);
    }

    @Override
    public void trace(int face, double[] out, int to) {
        operators.trace(face).set(mean(Cell.REFINEMENT, 0, 1), 0, out, to, workspace.scratch());
    }

    @Override
    public void traceOverThird(int face, int third, double[] out, int to) {
        double[] mean = mean(third, (double) third / Cell.REFINEMENT, (third + 1.0) / Cell.REFINEMENT);
        operators.trace(face).set(mean, 0, out, to, workspace.scratch());
    }

    private double[] mean(int number, double from, double to) {
        if (!known[number]) {
            sample((from + to) / 2, (from * from + from * to + to * to) / 3, means[number], 0);
            known[number] = true;
        }
        return means[number];
    }

    /** Writes the parabola, point by point, with the given values for θ and θ². */
    private void sample(double linear, double square, double[] out, int to) {
        Combination parabola = Combination.variable(
                        buffers[SubcellGrid.FAR], buffers[SubcellGrid.NEXT], buffers[SubcellGrid.STATE])
                .weigh(0, (linear - square) * step)
                .weigh(1, square)
                .weigh(2, 1 - square);
        int length = line.length - Lanes.PAD;
        for (int n = 0; n < layout.length() / length; n++) {
            parabola.set(memory, n * length, line, Lanes.PAD, length);
            layout.storeLine(line, Lanes.PAD, n, out, to);
        }
    }
}
