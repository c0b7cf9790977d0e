package trumpet.scheme.dg;

import static trumpet.kernels.Blocks.POINTS;
import static trumpet.scheme.basis.AgglomerateBasis.NODES;
import static trumpet.scheme.basis.AgglomerateBasis.PLACES;
import static trumpet.scheme.basis.AgglomerateBasis.THIRDS;
import static trumpet.scheme.basis.TensorMap.alongInBlocks;

import trumpet.kernels.Lanes;
import trumpet.kernels.NodalTraces;
import trumpet.scheme.basis.AgglomerateBasis;
import trumpet.scheme.basis.Shape;
import trumpet.scheme.basis.TensorMap;
import trumpet.scheme.element.BlockLayout;
import trumpet.scheme.element.PerThread;
import trumpet.scheme.element.Workspace;

/**
 * Projects an agglomerate's traces onto the faces of its elements. Each of its own faces has three <b>strips</b> of
 * three such <b>tiles</b>: strips follow each other along the first tangential axis, and tiles along the second.
 */
public final class AgglomerateTraces {
    public static final PerThread<AgglomerateTraces> OWN = new PerThread<>(AgglomerateTraces::new);

    /** For {@link NodalTraces#overLanes}: the first place goes to the lower face, and the second to the upper. */
    private static final double[] FIRST_PLACES = {1, 0, 0, 0, 0, 1, 0, 0};

    private final TensorMap.Scratch scratch;
    private final int blockLength;

    /** From each line along x to a block with its two ends. */
    private final TensorMap toEnds;

    /** By face, for those along y and z. */
    private final TensorMap[] toFace = new TensorMap[4];

    private final TensorMap[] toStrip = new TensorMap[THIRDS];
    private final TensorMap[] toTile = new TensorMap[THIRDS];
    private final double[] ends;

    /** The lower and the upper face. */
    private final double[][] faces;

    private final NodalTraces.Faces both;
    private final double[] strip;

    private AgglomerateTraces(Workspace workspace) {
        scratch = workspace.scratch();
        BlockLayout layout = BlockLayout.ofAgglomerate(workspace.method());
        blockLength = layout.blockLength();
        double[][] edges = {NODES.edgeWeights(0), NODES.edgeWeights(1)};
        toEnds = alongInBlocks(0, AgglomerateBasis.fromPlaces(edges), layout.shape(), layout.blockLength());
        for (int n = 0; n < toFace.length; n++) {
            toFace[n] = alongInBlocks(1 + n / 2, new double[][] {edges[n % 2]}, layout.shape(), layout.blockLength());
        }
        Shape face = new Shape(PLACES, NODES.size(), 1);
        for (int third = 0; third < THIRDS; third++) {
            double[][] split = AgglomerateBasis.toThird(third);
            toStrip[third] = alongInBlocks(0, AgglomerateBasis.fromPlaces(split), face, layout.blockLength());
            toTile[third] = alongInBlocks(1, split, face.with(0, POINTS), layout.blockLength());
        }
        ends = new double[Lanes.PAD + toEnds.outputLength() + Lanes.CACHE_LINE];
        faces = new double[2][Lanes.PAD + toFace[0].outputLength()];
        both = new NodalTraces.Faces(faces[0], Lanes.PAD, faces[1], Lanes.PAD);
        strip = new double[Lanes.PAD + toStrip[0].outputLength()];
    }

    /** Takes the traces on both faces of an axis. */
    public void setAxis(int axis, double[] volume) {
        if (axis > 0) {
            toFace[2 * axis - 2].set(volume, Lanes.PAD, faces[0], Lanes.PAD, scratch);
            toFace[2 * axis - 1].set(volume, Lanes.PAD, faces[1], Lanes.PAD, scratch);
            return;
        }
        toEnds.set(volume, Lanes.PAD, ends, Lanes.PAD, scratch);
        for (int block = 0; block < 2 * NODES.size(); block++) {
            int line = block / 2 * NODES.size() + block % 2 * (POINTS - 1);
            NodalTraces.overLanes(
                    FIRST_PLACES,
                    ends,
                    Lanes.PAD + line * blockLength,
                    blockLength,
                    both,
                    block * blockLength,
                    blockLength / POINTS);
        }
    }

    /** Writes the whole trace on the lower (0) or upper (1) of those faces. */
    public void writeFace(int side, double[] out, int to) {
        System.arraycopy(faces[side], Lanes.PAD, out, to, faces[side].length - Lanes.PAD);
    }

    /** Turns to a strip of one of those faces. */
    public void setStrip(int side, int number) {
        toStrip[number].set(faces[side], Lanes.PAD, strip, Lanes.PAD, scratch);
    }

    /** Writes the trace on a tile of that strip. */
    public void writeTile(int number, double[] out, int to) {
        toTile[number].set(strip, Lanes.PAD, out, to, scratch);
    }
}
