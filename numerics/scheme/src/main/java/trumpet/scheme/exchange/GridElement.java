package trumpet.scheme.exchange;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import trumpet.kernels.Lanes;
import trumpet.scheme.Method;
import trumpet.scheme.Representation;
import trumpet.scheme.element.BlockLayout;
import trumpet.scheme.element.BlockView;
import trumpet.scheme.element.SubcellGrid;
import trumpet.scheme.element.Workspace;
import trumpet.scheme.subcell.EighthOrderDifferences;
import trumpet.scheme.subcell.Halo;

/** An element that fd8 evolves. It exchanges blocks with its like, and points with all other neighbours. */
public final class GridElement {
    private final PatchElement patchElement;
    private final Method method;
    /** By axis: the layout of the ghosts on its faces. */
    private final BlockLayout[] slabs;

    public GridElement(PatchElement patchElement, Method method) {
        this.patchElement = patchElement;
        this.method = method;
        slabs = new BlockLayout[method.dimensions()];
        Arrays.setAll(slabs, axis -> slab(method, axis));
    }

    private static BlockLayout slab(Method method, int axis) {
        return BlockLayout.of(method, method.shape(Representation.POINTS).with(axis, method.ghostDepth()));
    }

    /** The room that the ghosts of one face take in a message, in which they start at {@link Lanes#PAD}. */
    static int ghostLength(Method method, int axis) {
        return slab(method, axis).length() + Lanes.WIDEST;
    }

    public SubcellGrid grid() {
        return patchElement.element.grid(method);
    }

    /** As {@link PatchElement#offerState}. */
    public void offerState(boolean toCoarser) {
        for (PatchElement.Outlet outlet : patchElement.layers) {
            Channel.Slot slot = outlet.slot();
            slabs[outlet.face() / 2].copy(
                    grid().layers(outlet.face(), method.ghostDepth()), 0, slot.data(), slot.offset(0) + Lanes.PAD);
        }
        patchElement.offerWhole(toCoarser);
    }

    /** Takes a step, which {@link SubcellGrid#finishStep} completes once all neighbours have read the old state. */
    public void predict(Workspace workspace, double step, int third) {
        BlockView[] ghosts = new BlockView[patchElement.ghosts.size()];
        boolean hasInside = false;
        for (int face = 0; face < ghosts.length; face++) {
            GhostFace ghost = patchElement.ghosts.get(face);
            BlockLayout slab = slabs[face / 2];
            double[] room = workspace.ghostBlocks(face, Lanes.PAD + slab.length());
            GhostFace.Source twin = ghost.twin();
            if (twin != null && twin.mortar().flips == 0) {
                ghosts[face] = layers(twin, slab);
                continue;
            }
            if (twin != null) {
                slab.copy(layers(twin, slab), twin.mortar().flips, room, Lanes.PAD);
            } else if (ghost.knownLayers() == method.ghostDepth()) {
                slab.load(ghost.gather(workspace, third), 0, slab.shape(), room, Lanes.PAD);
            } else {
                if (!hasInside) {
                    double[] inside = workspace.takeState();
                    patchElement.element.writeState(inside, 0);
                    workspace.get(Halo.OWN).setInside(inside);
                    workspace.recycle(inside);
                    hasInside = true;
                }
                ghost.fill(workspace, third);
                workspace.get(Halo.OWN).getGhosts(face, slab, room, Lanes.PAD);
            }
            ghosts[face] = slab.view(room, Lanes.PAD);
        }
        patchElement.publish(workspace.get(EighthOrderDifferences.OWN).advance(patchElement.element, ghosts, step));
    }

    private BlockView layers(GhostFace.Source twin, BlockLayout slab) {
        Channel.Slot slot = twin.slot();
        return slot != null
                ? slab.view(slot.data(), slot.offset(0) + Lanes.PAD)
                : requireNonNull(twin.element()).grid(method).layers(twin.otherFace(), method.ghostDepth());
    }
}
