package trumpet.scheme.element;

import trumpet.kernels.NodalTraces;

/**
 * An element's solution during a step, before the face terms with its neighbours are added. Neighbours that take the
 * same step read its mean over that step, and those that take three steps read it third by third.
 */
public interface Prediction {
    /** Writes the state at the start of a third of the step. */
    void stateAtThird(int third, double[] out, int to);

    /** Writes the trace on a face, averaged over the step. */
    void trace(int face, double[] out, int to);

    /** The same, averaged over a third of the step. */
    void traceOverThird(int face, int third, double[] out, int to);

    /** As {@link #trace}, for the element's share of the value on a {@link trumpet.scheme.basis.CentredFace}. */
    default void share(int face, double[] out, int to) {
        throw new UnsupportedOperationException("The element has no centred faces");
    }

    /** The same at the face's Gauss nodes, and in blocks. */
    default void shareInBlocks(int face, double[] out, int to) {
        throw new UnsupportedOperationException("The element is not held in blocks");
    }

    /** As {@link #trace}, at the face's 4 × 4 Gauss nodes and in blocks. Only elements in blocks have it. */
    default void traceInBlocks(int face, double[] out, int to) {
        throw new UnsupportedOperationException("The element is not held in blocks");
    }

    /** The same for both faces of an axis, which DG elements can do in one pass. */
    default void tracesInBlocks(int axis, NodalTraces.Faces faces) {
        traceInBlocks(2 * axis, faces.lower(), faces.lowerAt());
        traceInBlocks(2 * axis + 1, faces.upper(), faces.upperAt());
    }

    /** As {@link #traceOverThird}, in blocks. Only DG elements in blocks have it. */
    default void traceOverThirdInBlocks(int face, int third, double[] out, int to) {
        throw new UnsupportedOperationException("The element is not a DG element in blocks");
    }
}
