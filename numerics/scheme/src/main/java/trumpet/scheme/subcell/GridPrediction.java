package trumpet.scheme.subcell;

import java.util.Arrays;
import trumpet.kernels.Blocks;
import trumpet.kernels.Combination;
import trumpet.kernels.Lanes;
import trumpet.kernels.NodalTraces;
import trumpet.scheme.Method;
import trumpet.scheme.Representation;
import trumpet.scheme.basis.Basis;
import trumpet.scheme.basis.TensorMap;
import trumpet.scheme.basis.Transfer;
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
    private static final double[] FIRST_PLACE = {1, 0, 0, 0, 1, 0, 0, 0};

    private final Workspace workspace;
    private final BlockLayout layout;
    private final Operators operators;
    private final double[] sample;
    private final double[] points;
    /** The mean over each third of the step, and last over all of it, in blocks. Several faces may need one. */
    private final double[][] means;
    /** By face: from the subcells to the face's Gauss nodes. Empty unless DG elements are held in blocks too. */
    private final TensorMap[] toNodes;
    /** The same for the element's share of the value on a centred face. */
    private final TensorMap[] sharesAtNodes;

    private final boolean[] known = new boolean[Cell.REFINEMENT + 1];
    private double[] memory = {};
    private int[] buffers = {};
    private double step;

    GridPrediction(Workspace workspace, BlockLayout layout) {
        this.workspace = workspace;
        this.layout = layout;
        operators = Operators.of(workspace.method(), Representation.POINTS, 0);
        Method method = workspace.method();
        sample = new double[Lanes.PAD + layout.length()];
        points = new double[method.length(layout.shape())];
        means = new double[known.length][sample.length];
        toNodes = new TensorMap[method.usesBlocks(Representation.NODES) ? 6 : 0];
        Arrays.setAll(
                toNodes,
                face -> toNodes(face, method.basis(Representation.POINTS).edgeWeights(face % 2)));
        sharesAtNodes = new TensorMap[method.hasMatchedFaces() ? toNodes.length : 0];
        Arrays.setAll(sharesAtNodes, face -> toNodes(face, method.faceShare(Representation.POINTS, face % 2)));
    }

    /**
     * The trace on a face, at its Gauss nodes. On an x face, each node's value comes out in the first place of a block
     * of its own, and {@link #inBlocks} then packs them four to a block.
     */
    private TensorMap toNodes(int face, double[] normalWeights) {
        Method method = workspace.method();
        Basis basis = method.basis(Representation.POINTS);
        double[][] normal = new double[face < 2 ? Blocks.POINTS : 1][basis.size()];
        normal[0] = normalWeights;
        double[][] tangential = Transfer.between(basis, 0, 1, method.basis(Representation.NODES));
        return TensorMap.inBlocks(3, layout.blockLength(), axis -> axis == face / 2 ? normal : tangential);
    }

    /** Turns to a grid whose next state has just been written. It is valid until {@link SubcellGrid#finishStep}. */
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
        sample(fraction, fraction * fraction, sample);
        layout.store(sample, Lanes.PAD, out, to);
    }

    @Override
    public void trace(int face, double[] out, int to) {
        byPoints(operators.trace(face), mean(Cell.REFINEMENT, 0, 1), out, to);
    }

    @Override
    public void share(int face, double[] out, int to) {
        byPoints(operators.share(face), mean(Cell.REFINEMENT, 0, 1), out, to);
    }

    @Override
    public void traceOverThird(int face, int third, double[] out, int to) {
        byPoints(
                operators.trace(face),
                mean(third, (double) third / Cell.REFINEMENT, (third + 1.0) / Cell.REFINEMENT),
                out,
                to);
    }

    private void byPoints(TensorMap toFace, double[] mean, double[] out, int to) {
        layout.store(mean, Lanes.PAD, points, 0);
        toFace.set(points, 0, out, to, workspace.scratch());
    }

    @Override
    public void traceInBlocks(int face, double[] out, int to) {
        inBlocks(toNodes[face], face, out, to);
    }

    @Override
    public void shareInBlocks(int face, double[] out, int to) {
        inBlocks(sharesAtNodes[face], face, out, to);
    }

    private void inBlocks(TensorMap toFace, int face, double[] out, int to) {
        double[] mean = mean(Cell.REFINEMENT, 0, 1);
        if (face >= 2) {
            toFace.set(mean, Lanes.PAD, out, to, workspace.scratch());
            return;
        }
        toFace.set(mean, Lanes.PAD, sample, Lanes.PAD, workspace.scratch());
        int length = layout.blockLength();
        NodalTraces.Faces twice = new NodalTraces.Faces(out, to, out, to);
        for (int z = 0; z < Blocks.POINTS; z++) {
            int line = Lanes.PAD + z * Blocks.POINTS * length;
            NodalTraces.overLanes(FIRST_PLACE, sample, line, length, twice, z * length, length / Blocks.POINTS);
        }
    }

    private double[] mean(int number, double from, double to) {
        if (!known[number]) {
            sample((from + to) / 2, (from * from + from * to + to * to) / 3, means[number]);
            known[number] = true;
        }
        return means[number];
    }

    /**
     * Writes the parabola from {@link Lanes#PAD} on, with {@code linear} for θ and {@code square} for θ². Their means
     * over an interval give the mean of the parabola.
     */
    private void sample(double linear, double square, double[] out) {
        Combination.variable(buffers[SubcellGrid.FAR], buffers[SubcellGrid.NEXT], buffers[SubcellGrid.STATE])
                .weigh(0, (linear - square) * step)
                .weigh(1, square)
                .weigh(2, 1 - square)
                .set(memory, 0, out, Lanes.PAD, layout.length());
    }
}
