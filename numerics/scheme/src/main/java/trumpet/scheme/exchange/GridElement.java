package trumpet.scheme.exchange;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import trumpet.kernels.Lanes;
import trumpet.scheme.Method;
import trumpet.scheme.Representation;
import trumpet.scheme.element.BlockLayout;
import trumpet.scheme.element.BlockView;
import trumpet.scheme.element.Element;
import trumpet.scheme.element.SubcellGrid;
import trumpet.scheme.element.Workspace;
import trumpet.scheme.subcell.FiniteDifferences;
import trumpet.scheme.subcell.Halo;

/** An element that finite differences evolve. It gathers its ghosts in blocks, however its neighbours are stored. */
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

    /** The layout of the ghosts on a face. */
    static BlockLayout slab(Method method, int axis) {
        return BlockLayout.of(method, method.shape(Representation.POINTS).with(axis, method.ghostDepth()));
    }

    private SubcellGrid grid() {
        return patchElement.element.grid(method);
    }

    /** As {@link PatchElement#offerState}. */
    public void offerState(boolean toCoarser) {
        for (PatchElement.Outlet outlet : patchElement.layers) {
            Channel.Slot slot = outlet.slot();
            slabs[outlet.face() / 2].copy(
                    grid().layers(outlet.face(), method.ghostDepth()), 0, slot.data(), slot.offset(0));
        }
        patchElement.offerWhole(toCoarser);
    }

    public Element element() {
        return patchElement.element;
    }

    /** Takes a step. Neighbours in the patch can read their ghosts from the old state until {@link #release}. */
    public void advance(Workspace workspace, double step, int third) {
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
            GhostFace.Source nodes = ghost.inBlocks();
            if (nodes != null) {
                interpolate(nodes, room, workspace);
                slab.mirror(nodes.mortar().flips, room, Lanes.PAD);
            } else if (twin != null) {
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
        patchElement.publish(workspace.get(FiniteDifferences.OWN).advance(patchElement.element, ghosts, step));
        grid().finishStep(step);
    }

    private void interpolate(GhostFace.Source nodes, double[] ghosts, Workspace workspace) {
        Channel.Slot slot = nodes.slot();
        double[] data =
                slot != null ? slot.data() : requireNonNull(nodes.element()).blocks(method).memory;
        nodes.mortar()
                .ghosts
                .set(data, slot != null ? slot.offset(0) : Lanes.PAD, ghosts, Lanes.PAD, workspace.scratch());
    }

    /**
     * The subcells of a neighbour that serve as ghosts, as they were at the start of the step. A neighbour in this
     * patch may have taken the step already.
     */
    private BlockView layers(GhostFace.Source twin, BlockLayout slab) {
        Channel.Slot slot = twin.slot();
        if (slot != null) {
            return slab.view(slot.data(), slot.offset(0));
        }
        SubcellGrid other = requireNonNull(twin.element()).grid(method);
        return other.layers(twin.otherFace(), method.ghostDepth());
    }

    /** Ends the step, once no element of the patch needs the old state any more. */
    public void release() {
        grid().catchUp();
    }
}
