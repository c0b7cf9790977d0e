package trumpet.scheme.exchange;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import trumpet.scheme.Method;
import trumpet.scheme.Representation;
import trumpet.scheme.basis.Shape;
import trumpet.scheme.element.Element;
import trumpet.scheme.element.Workspace;
import trumpet.scheme.subcell.Halo;

/** Fills the ghosts on one face of a subcell element. */
public final class GhostFace {
    /** A neighbour that gives ghosts. Its state is in a slot or, if it is in the same patch, in its element. */
    public record Source(
            Mortar mortar,
            Channel.@Nullable Slot slot,
            @Nullable Element element,
            int otherFace) {}

    private final int face;
    private final Source[] sources;
    private final int knownLayers;

    /**
     * The sources fill the first {@code knownLayers} layers, and the rest are extrapolated. Finer neighbours may be too
     * thin to fill all, and the outer boundary has no sources.
     */
    public GhostFace(int face, List<Source> sources, int knownLayers) {
        this.face = face;
        this.sources = sources.toArray(Source[]::new);
        this.knownLayers = knownLayers;
    }

    /** Where the layers next to a face start in the state of a subcell element. */
    static int firstLayer(Method method, int face) {
        Shape shape = method.shape(Representation.POINTS);
        return face % 2 * (shape.x() - method.ghostDepth()) * shape.stride(face / 2) * method.width();
    }

    /** Copies the layers next to a face. */
    public static void crop(Workspace workspace, double[] state, int face, double[] out, int to) {
        Method method = workspace.method();
        Shape slab = workspace.get(Halo.OWN).slab(face);
        slab.copy(state, firstLayer(method, face), method.shape(Representation.POINTS), out, to, slab, method.width());
    }

    int knownLayers() {
        return knownLayers;
    }

    /** The neighbour, if it has the same level and scheme, so that the ghosts are copies of its subcells. */
    @Nullable
    Source twin() {
        return sources.length == 1 && sources[0].mortar().cropped ? sources[0] : null;
    }

    /** The neighbour, if it is a DG element of the same level from whose blocks the ghosts are interpolated. */
    @Nullable
    Source inBlocks() {
        return sources.length == 1 && sources[0].mortar().inBlocks ? sources[0] : null;
    }

    /** Fills the ghosts on this face of the thread's {@link Halo}. */
    public void fill(Workspace workspace, int third) {
        Halo halo = workspace.get(Halo.OWN);
        Source twin = twin();
        if (twin != null && twin.mortar().flips == 0) {
            copy(twin, workspace.method(), halo);
        } else if (sources.length > 0) {
            halo.setGhosts(face, gather(workspace, third), 0, halo.slab(face));
        }
        halo.extrapolate(face, knownLayers);
    }

    /** Sums the sources' shares of the ghosts, point by point, in the workspace's face buffer 0. */
    double[] gather(Workspace workspace, int third) {
        double[] slab = workspace.faceBuffer(0);
        int length = sources[0].mortar().ghosts.outputLength();
        Arrays.fill(slab, 0, length, 0);
        for (Source source : sources) {
            add(source, workspace, third, slab);
        }
        workspace.method().mirror(sources[0].mortar().flips, slab, 0, length);
        return slab;
    }

    private void copy(Source source, Method method, Halo halo) {
        Channel.Slot slot = source.slot();
        if (slot != null) {
            halo.setGhosts(face, slot.data(), slot.offset(0), halo.slab(face));
        } else {
            halo.setGhosts(
                    face,
                    requireNonNull(source.element()).state(),
                    firstLayer(method, source.otherFace()),
                    method.shape(Representation.POINTS));
        }
    }

    private static void add(Source source, Workspace workspace, int third, double[] slab) {
        Channel.Slot slot = source.slot();
        double[] data = slot != null ? slot.data() : workspace.faceBuffer(1);
        Element element = source.element();
        if (element != null && source.mortar().cropped) {
            crop(workspace, element.state(), source.otherFace(), data, 0);
        } else if (element != null && element.isInBlocks()) {
            element.writeState(data, 0);
        } else if (element != null) {
            data = element.state();
        }
        source.mortar().ghosts.add(data, slot != null ? slot.offset(third) : 0, slab, 0, workspace.scratch());
    }
}
