package trumpet.physics.comparison;

import trumpet.kernels.Frame;
import trumpet.kernels.Lanes;
import trumpet.scheme.Evaluator;

/** A discretisation in space, for the method of lines. */
abstract class Differencing {
    final Grid grid;
    final Evaluator evaluator;

    Differencing(Grid grid, Evaluator evaluator) {
        this.grid = grid;
        this.evaluator = evaluator;
    }

    /** Writes the RHS of the state, whose ghosts it fills first. */
    abstract void rhs(double[] state, double[] rhs);

    /** Writes the equations' RHS along a line, given the derivatives at its points, which start at {@code from}. */
    final void evaluateLine(double[] state, int at, double[][] gradient, int from, double[] rhs) {
        Frame frame = evaluator.rhs();
        for (int first = 0; first < grid.points(0); first += Lanes.COUNT) {
            int lanes = Math.min(Lanes.COUNT, grid.points(0) - first);
            int offset = first * grid.width;
            frame.loadWithDerivatives(state, at + offset, gradient, from + offset, grid.width, lanes);
            frame.run();
            frame.storePoints(0, frame.outputs(), rhs, at + offset, grid.width, lanes);
        }
    }
}
