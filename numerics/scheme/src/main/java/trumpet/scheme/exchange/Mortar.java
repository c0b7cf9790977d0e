package trumpet.scheme.exchange;

import java.util.List;
import java.util.function.IntFunction;
import trumpet.scheme.Method;
import trumpet.scheme.Representation;
import trumpet.scheme.basis.Basis;
import trumpet.scheme.basis.TensorMap;
import trumpet.scheme.basis.Transfer;
import trumpet.scheme.element.BlockLayout;
import trumpet.scheme.mesh.Cell;
import trumpet.scheme.mesh.Link;

/**
 * The projections between an element ("own") and one neighbour ("other"), for any two representations and levels: of
 * traces to the mortar, of face terms back, and of the neighbour's state to ghosts. A neighbour across a symmetry plane
 * is stored as its mirror image, so the maps also reverse the order of its points; the caller changes the signs. An
 * element sends its data in its own basis, and the receiver converts it. Threads may share a mortar.
 */
public final class Mortar {
    /**
     * All that the maps depend on, so that links of the same geometry share them. {@code starts} is
     * {@link Link#thirdsToStart} of each axis.
     */
    private record Key(
            Representation own,
            Representation other,
            int face,
            int levelStep,
            int flips,
            List<Integer> starts,
            boolean inBlocks,
            boolean agglomerated) {}

    final int face;
    final int flips;

    /** Whether both sides are finite volumes. */
    final boolean betweenMeans;
    /** Whether the neighbour sends only the layers that become ghosts, and not all of itself. */
    final boolean cropped;
    /** Whether its maps act on blocks. Traces are then at Gauss nodes, also those of finite differences. */
    final boolean inBlocks;
    /** The layout of traces in blocks. */
    final BlockLayout layout;

    /** From what the neighbour sends to the ghosts that it covers. */
    public final TensorMap ghosts;
    /**
     * From this element's trace to the mortar. That has the subcell faces if either side is finite volumes, and
     * otherwise the Gauss nodes.
     */
    public final TensorMap ownToMortar;

    final TensorMap otherToMortar;
    final TensorMap mortarToOwn;
    /** From a face term on the mortar to the face of a coarser neighbour, still in this element's orientation. */
    final TensorMap mortarToOther;
    /** From the face term that finer neighbours have summed in their orientation, to this element's orientation. */
    final TensorMap turn;

    private final Method method;
    private final Key key;

    private Mortar(Method method, Key key) {
        this.method = method;
        this.key = key;
        face = key.face();
        flips = key.flips();
        betweenMeans = key.own() == Representation.AVERAGES && key.other() == Representation.AVERAGES;
        cropped = isCropped(key.own(), key.other(), key.levelStep());
        inBlocks = key.inBlocks();
        layout = key.agglomerated() ? BlockLayout.ofAgglomerateFace(method) : BlockLayout.ofFace(method);
        Basis own = method.basis(key.own());
        Basis other = method.basis(key.other());
        boolean means = key.own() == Representation.AVERAGES || key.other() == Representation.AVERAGES;
        Basis common = method.basis(means ? Representation.AVERAGES : Representation.NODES);
        double size = (double) Cell.scale(1 - key.levelStep()) / Cell.REFINEMENT;
        Basis source = key.levelStep() < 0 ? other.forFinerGhosts() : other;
        IntFunction<double[][]> toGhosts = axis -> turned(
                axis,
                axis != face / 2 ? Transfer.between(source, start(axis), size, own) : ghostLayers(own, source, size));
        ghosts = inBlocks
                ? TensorMap.inBlocks(3, layout.blockLength(), toGhosts)
                : new TensorMap(method.dimensions(), method.width(), toGhosts);
        Basis ownFace = inBlocks ? common : own;
        Basis otherFace = inBlocks ? common : other;
        ownToMortar = onFace(axis -> Transfer.between(ownFace, 0, 1, common));
        int firstTangent = face < 2 ? 1 : 0;
        otherToMortar = onFace(axis -> turned(
                axis,
                key.agglomerated()
                        ? Transfer.identity(layout.shape().extent(axis == firstTangent ? 0 : 1))
                        : Transfer.between(otherFace, start(axis), size, common)));
        mortarToOwn = onFace(axis -> Transfer.between(common, 0, 1, ownFace));
        mortarToOther = onFace(axis -> Transfer.between(common, -start(axis) / size, 1 / size, otherFace));
        turn = onFace(axis -> turned(axis, Transfer.identity(ownFace.size())));
    }

    public static Mortar of(Method method, Link link, Representation own, Representation other) {
        return of(method, link, own, other, false);
    }

    static Mortar of(Method method, Link link, Representation own, Representation other, boolean inBlocks) {
        return of(method, link, own, other, inBlocks, false);
    }

    /** The whole face between two agglomerates, at their nodes. Of the maps, only {@link #otherToMortar} applies. */
    static Mortar betweenAgglomerates(Method method, Link link) {
        return of(method, link, Representation.NODES, Representation.NODES, true, true);
    }

    private static Mortar of(
            Method method, Link link, Representation own, Representation other, boolean inBlocks, boolean whole) {
        List<Integer> starts = List.of(link.thirdsToStart(0), link.thirdsToStart(1), link.thirdsToStart(2));
        Key key =
                new Key(own, other, link.face(), link.levelStep(), link.other().flips(), starts, inBlocks, whole);
        return method.operator(key, Mortar.class, () -> new Mortar(method, key));
    }

    static boolean isCropped(Representation one, Representation other, int levelStep) {
        return one == other && levelStep == 0;
    }

    private double[][] ghostLayers(Basis own, Basis other, double size) {
        int depth = method.ghostDepth();
        if (cropped || !key.own().isSubcell()) {
            return Transfer.identity(depth);
        }
        return Transfer.between(other, start(face / 2), size, own, face % 2 == 0 ? -depth : own.size(), depth);
    }

    private double start(int axis) {
        return key.starts().get(axis) / (double) Cell.REFINEMENT;
    }

    private double[][] turned(int axis, double[][] matrix) {
        return Transfer.reversed(matrix, (flips >> axis & 1) == 1);
    }

    private TensorMap onFace(IntFunction<double[][]> tangential) {
        if (inBlocks) {
            // A face in blocks has only its two tangential axes.
            return TensorMap.inBlocks(2, layout.blockLength(), n -> tangential.apply(n < face / 2 ? n : n + 1));
        }
        return new TensorMap(
                method.dimensions(),
                method.width(),
                axis -> axis == face / 2 ? Transfer.identity(1) : tangential.apply(axis));
    }
}
