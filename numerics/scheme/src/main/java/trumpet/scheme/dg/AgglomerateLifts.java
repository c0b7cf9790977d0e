package trumpet.scheme.dg;

import static trumpet.kernels.Blocks.POINTS;
import static trumpet.scheme.basis.AgglomerateBasis.NODES;
import static trumpet.scheme.basis.AgglomerateBasis.PLACES;
import static trumpet.scheme.basis.AgglomerateBasis.THIRDS;
import static trumpet.scheme.basis.TensorMap.alongInBlocks;

import java.util.Arrays;
import trumpet.kernels.Lanes;
import trumpet.kernels.NodalLifts;
import trumpet.kernels.VectorOps;
import trumpet.scheme.basis.AgglomerateBasis;
import trumpet.scheme.basis.Shape;
import trumpet.scheme.basis.TensorMap;
import trumpet.scheme.element.BlockLayout;
import trumpet.scheme.element.PerThread;
import trumpet.scheme.element.Workspace;

/**
 * The adjoint of {@link AgglomerateTraces}, which defines strips and tiles: it projects the face terms of the elements
 * onto a face of their agglomerate, and lifts the sum.
 */
public final class AgglomerateLifts {
    public static final PerThread<AgglomerateLifts> OWN = new PerThread<>(AgglomerateLifts::new);

    private final TensorMap.Scratch scratch;
    private final BlockLayout layout;
    private final BlockLayout faceLayout;
    private final int variables;
    private final TensorMap[] fromTile = new TensorMap[THIRDS];
    private final TensorMap[] fromStrip = new TensorMap[THIRDS];

    /** For each entry of a line in blocks: 0 in the repeated place, and otherwise 1. */
    private final double[] once;

    /** For the faces along x, the weights of the lift: by side, then for each of the two blocks of a line. */
    private final double[][] overLanes = new double[4][];

    /** The lifts of the faces along y and z. */
    private final TensorMap[] fromFace = new TensorMap[4];

    private final double[] taken;
    private final double[] strip;
    private final double[] face;

    private AgglomerateLifts(Workspace workspace) {
        scratch = workspace.scratch();
        layout = BlockLayout.ofAgglomerate(workspace.method());
        faceLayout = BlockLayout.ofAgglomerateFace(workspace.method());
        variables = workspace.method().system().variables();
        Shape shape = new Shape(POINTS, NODES.size(), 1);
        for (int third = 0; third < THIRDS; third++) {
            double[][] projection = AgglomerateBasis.fromThird(third);
            fromTile[third] = alongInBlocks(1, projection, shape, layout.blockLength());
            fromStrip[third] = alongInBlocks(0, AgglomerateBasis.toPlaces(projection), shape, layout.blockLength());
        }
        for (int n = 0; n < fromFace.length; n++) {
            double[][] lift = Arrays.stream(NODES.lift(n % 2))
                    .mapToObj(weight -> new double[] {weight})
                    .toArray(double[][]::new);
            fromFace[n] = alongInBlocks(1 + n / 2, lift, layout.shape(), layout.blockLength());
            int first = n % 2 * (POINTS - 1);
            overLanes[n] = Arrays.copyOfRange(NODES.lift(n / 2), first, first + POINTS);
        }
        once = new double[2 * layout.blockLength()];
        Arrays.setAll(once, n -> n / layout.blockLength() * POINTS + n % POINTS == AgglomerateBasis.REPEATED ? 0 : 1);
        strip = new double[Lanes.PAD + fromTile[0].outputLength()];
        face = new double[Lanes.PAD + faceLayout.length()];
        taken = new double[face.length];
    }

    /** Takes one group of the term on a tile or on a whole face. It starts at {@code from}. */
    public void take(int group, NodalLifts.Term term, int from) {
        NodalLifts.simdStore(term, from, taken, Lanes.PAD + faceLayout.placeOfGroup(group));
    }

    /** Takes all groups of a tile, from blocks that start at {@link Lanes#PAD}. */
    public void take(double[] term) {
        System.arraycopy(term, Lanes.PAD, taken, Lanes.PAD, POINTS * layout.blockLength());
    }

    /** Adds the term that was taken last to its strip, and a complete strip to the face. Tiles must come in order. */
    public void addTile(int stripNumber, int tile) {
        fromTile[tile].apply(taken, Lanes.PAD, strip, Lanes.PAD, scratch, tile > 0);
        if (tile == THIRDS - 1) {
            fromStrip[stripNumber].apply(strip, Lanes.PAD, face, Lanes.PAD, scratch, stripNumber > 0);
        }
    }

    /**
     * Adds the lift of the face with this number to the state of an agglomerate of the given width.
     *
     * @param whole whether the term was taken as a whole, and not added from tiles
     */
    public void lift(int number, boolean whole, double width, double[] state) {
        double[] sum = whole ? taken : face;
        if (number >= 2) {
            VectorOps.simdScale(1 / width, sum, Lanes.PAD, sum, Lanes.PAD, faceLayout.length());
            fromFace[number - 2].add(sum, Lanes.PAD, state, Lanes.PAD, scratch);
            return;
        }
        // Each place is lifted to its line along x, so the middle line would get its term twice.
        VectorOps.simdMultiply(once, sum, Lanes.PAD, faceLayout.length());
        NodalLifts.Term term = new NodalLifts.Term(sum, POINTS, variables, 1 / width);
        int lineLength = 2 * layout.blockLength();
        for (int z = 0; z < NODES.size(); z++) {
            for (int place = 0; place < PLACES; place += Lanes.COUNT) {
                int from = Lanes.PAD + z * lineLength + layout.place(place);
                int at = Lanes.PAD + (z * NODES.size() + place - place / POINTS) * lineLength;
                for (int block = 0; block < 2; block++) {
                    NodalLifts.simdOverLanes(
                            overLanes[2 * number + block],
                            term,
                            from,
                            state,
                            at + block * layout.blockLength(),
                            lineLength);
                }
            }
        }
    }
}
