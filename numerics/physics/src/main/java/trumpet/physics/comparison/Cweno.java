package trumpet.physics.comparison;

import java.util.Arrays;
import trumpet.kernels.Cweno3;
import trumpet.kernels.Cweno5;
import trumpet.kernels.Cweno7;
import trumpet.kernels.Frame;
import trumpet.kernels.Lanes;
import trumpet.kernels.VectorOps;
import trumpet.scheme.EquationSystem;
import trumpet.scheme.Evaluator;
import trumpet.scheme.element.FaceRiemannSolver;

/**
 * Path-conservative finite differences on the first-order BSSNOK equations. Point values are reconstructed as if they
 * were means, so that the difference across a cell, together with the Rusanov jumps on its faces, has the full order.
 */
final class Cweno extends Differencing {
    private static final int START = Lanes.PAD;

    private final int order;
    private final Frame reconstruction;
    private final FaceRiemannSolver solver;
    private final int line;

    /** The reconstructed values on the lower and the upper faces of the current line of points. */
    private final double[] lower;

    private final double[] upper;
    private final double[] spare;
    private final double[][] gradient = new double[3][];

    /** The upper-face values of the previous line along y, and below of each line of the previous plane along z. */
    private final double[] lastLine;

    private final double[][] lastPlane;

    Cweno(Grid grid, EquationSystem system, Evaluator evaluator, int order) {
        super(grid, evaluator);
        this.order = order;
        reconstruction = order == 3 ? new Cweno3() : order == 5 ? new Cweno5() : new Cweno7();
        solver = new FaceRiemannSolver(system, grid.points(0) + 1);
        line = grid.points(0) * grid.width;
        int room = START + line + 3 * grid.width;
        lower = new double[room];
        upper = new double[room];
        spare = new double[room];
        lastLine = new double[room];
        lastPlane = new double[grid.points(1)][room];
        Arrays.setAll(gradient, axis -> new double[room]);
    }

    @Override
    void rhs(double[] state, double[] rhs) {
        grid.fillGhosts(state);
        grid.forEachLine((y, z, at) -> {
            Arrays.fill(rhs, at, at + line, 0);
            sweepAlong(state, at, rhs);
            sweepAcross(1, y, lastLine, state, at, rhs);
            sweepAcross(2, z, lastPlane[y], state, at, rhs);
            System.arraycopy(rhs, at, spare, START, line);
            evaluateLine(state, at, gradient, START + grid.width, rhs);
            VectorOps.simdAdd(1, spare, START, rhs, at, line);
        });
    }

    /** The gradient along x, and the terms of all faces within the line. */
    private void sweepAlong(double[] state, int at, double[] rhs) {
        int width = grid.width;
        reconstruct(0, state, at - width, line + 2 * width, upper, gradient[0], START);
        // Below each face lies the upper end of a cell, and above it the lower end of the next.
        double[] below = upper;
        double[] above = lower;
        solver.solve(evaluator.jump(0, false), below, START, above, START + width, grid.points(0) + 1, 0b11);
        for (int x = 0; x < grid.points(0); x++) {
            double scale = 1 / grid.spacing(0, x);
            int next = (x + 1) * width;
            VectorOps.simdScale(scale, gradient[0], START + next, gradient[0], START + next, width);
            VectorOps.simdAdd(scale, solver.term(1), x * width, rhs, at + x * width, width);
            VectorOps.simdAdd(scale, solver.term(0), next, rhs, at + x * width, width);
        }
    }

    /** The gradient along y or z, and the terms of the faces below the line; for the last line, those above too. */
    private void sweepAcross(int axis, int index, double[] before, double[] state, int at, double[] rhs) {
        int stride = grid.stride(axis);
        int own = START + grid.width;
        double scale = 1 / grid.spacing(axis, index);
        if (index == 0) {
            reconstruct(axis, state, at - stride, line, before, spare, START);
        }
        reconstruct(axis, state, at, line, upper, gradient[axis], own);
        VectorOps.simdScale(scale, gradient[axis], own, gradient[axis], own, line);
        solver.solve(evaluator.jump(axis, false), before, START, lower, START, grid.points(0), 0b11);
        VectorOps.simdAdd(scale, solver.term(1), 0, rhs, at, line);
        if (index > 0) {
            VectorOps.simdAdd(1 / grid.spacing(axis, index - 1), solver.term(0), 0, rhs, at - stride, line);
        }
        System.arraycopy(upper, START, before, START, line);
        if (index == grid.points(axis) - 1) {
            reconstruct(axis, state, at + stride, line, upper, spare, START);
            solver.solve(evaluator.jump(axis, false), before, START, lower, START, grid.points(0), 0b01);
            VectorOps.simdAdd(scale, solver.term(0), 0, rhs, at, line);
        }
    }

    /** Writes the lower faces of consecutive points to {@link #lower}, and their upper faces and differences. */
    private void reconstruct(
            int axis, double[] state, int from, int length, double[] uppers, double[] differences, int to) {
        int rows = reconstruction.inputs() / order;
        int run = rows * Lanes.COUNT;
        double[] frame = reconstruction.data();
        for (int done = 0; done < length; done += run) {
            for (int point = 0; point < order; point++) {
                int source = from + done + (point - order / 2) * grid.stride(axis);
                System.arraycopy(state, source, frame, reconstruction.input(point * rows), run);
            }
            reconstruction.run();
            System.arraycopy(frame, reconstruction.output(0), lower, START + done, run);
            System.arraycopy(frame, reconstruction.output(rows), uppers, START + done, run);
            System.arraycopy(frame, reconstruction.output(2 * rows), differences, to + done, run);
        }
    }
}
