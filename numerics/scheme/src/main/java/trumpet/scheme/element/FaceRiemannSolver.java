package trumpet.scheme.element;

import trumpet.kernels.Blocks;
import trumpet.kernels.Frame;
import trumpet.kernels.Lanes;
import trumpet.kernels.VectorOps;
import trumpet.scheme.EquationSystem;

/** Solves the Riemann problems at the points of a face. */
public final class FaceRiemannSolver {
    private final int rows;
    private final int variables;
    private final int width;
    private final double[][] terms;
    private final double[][] blockTerms;

    /** A solver for faces of up to this many points. */
    public FaceRiemannSolver(EquationSystem system, int mostPoints) {
        rows = system.rows();
        variables = system.variables();
        width = system.width();
        terms = new double[2][mostPoints * width];
        blockTerms = new double[2][Lanes.PAD + mostPoints * width];
    }

    /** Computes the terms of the sides in {@code wanted}: bit 0 for the lower, bit 1 for the upper. */
    public void solve(Frame jump, double[] lower, int lowerAt, double[] upper, int upperAt, int points, int wanted) {
        for (int first = 0; first < points; first += Lanes.COUNT) {
            int lanes = Math.min(Lanes.COUNT, points - first);
            jump.loadPoints(0, rows, lower, lowerAt + first * width, width, lanes);
            jump.loadPoints(rows, rows, upper, upperAt + first * width, width, lanes);
            jump.run();
            for (int side = 0; side < 2; side++) {
                if ((wanted >> side & 1) == 1) {
                    jump.storePoints(side * variables, variables, terms[side], first * width, width, lanes);
                }
            }
        }
    }

    /**
     * As {@link #solve} for a face in blocks. The terms, times the step, are then those of {@link #blockTerm}.
     */
    public void solveBlocks(
            Frame jump,
            BlockLayout face,
            double[] lower,
            int lowerAt,
            double[] upper,
            int upperAt,
            int wanted,
            double step) {
        double[] frame = jump.data();
        for (int first = 0; first < face.groups(); first += Blocks.GROUPS_PER_VECTOR) {
            face.toLanes(lower, lowerAt, first, frame, jump.input(0), rows);
            face.toLanes(upper, upperAt, first, frame, jump.input(rows), rows);
            jump.run();
            for (int side = 0; side < 2; side++) {
                int term = jump.output(side * variables);
                if ((wanted >> side & 1) == 1 && Lanes.COUNT == Blocks.POINTS) {
                    VectorOps.simdScale(
                            step,
                            frame,
                            term,
                            blockTerms[side],
                            Lanes.PAD + face.placeOfGroup(first),
                            variables * Lanes.COUNT);
                } else if ((wanted >> side & 1) == 1) {
                    VectorOps.simdScale(step, frame, term, frame, term, variables * Lanes.COUNT);
                    face.fromLanes(frame, term, variables, blockTerms[side], Lanes.PAD, first);
                }
            }
        }
    }

    /** The blocks of the element that has this face, from {@link Lanes#PAD} on. */
    public double[] blockTerm(int face) {
        return blockTerms[1 - face % 2];
    }

    /** As {@link #solve}, seen from the element that has this face. */
    public void solveFrom(
            int face, Frame jump, double[] own, int ownAt, double[] other, int otherAt, int points, boolean both) {
        if (face % 2 == 1) {
            solve(jump, own, ownAt, other, otherAt, points, both ? 0b11 : 0b01);
        } else {
            solve(jump, other, otherAt, own, ownAt, points, both ? 0b11 : 0b10);
        }
    }

    /** What the face adds to the rates of the lower (0) or upper (1) side, times the cell width. */
    public double[] term(int side) {
        return terms[side];
    }

    /** The term of the element that has this face. */
    public double[] termOf(int face) {
        return terms[1 - face % 2];
    }
}
