package trumpet.scheme.limiter;

import java.util.ArrayList;
import java.util.List;
import trumpet.scheme.Method;
import trumpet.scheme.Representation;
import trumpet.scheme.basis.TensorMap;
import trumpet.scheme.element.Element;
import trumpet.scheme.element.Projections;
import trumpet.scheme.element.Workspace;
import trumpet.scheme.exchange.Channel;
import trumpet.scheme.exchange.PatchElement;
import trumpet.scheme.mesh.Cell;

/**
 * An element as the limiter sees it: its state before the step, whether the step has left it troubled, and a
 * finite-volume stand-in that then takes the step again.
 */
final class Candidate {
    private static final double[] NONE = {};

    final PatchElement patchElement;
    /** The same cell as subcell means. Its state is the result of the recomputed step. */
    final PatchElement standIn;
    /** The subcell means at the start of the step, once {@link #prepareOldMeans} has been called. */
    final Element oldMeans;

    /** The least and greatest subcell means of the watched variables at the start of the step. */
    final double[] oldRange;
    /** The elements of this patch that share a vertex with it. {@link #foreignRanges} has those of other patches. */
    final List<Candidate> touching = new ArrayList<>();

    final List<Channel.Slot> foreignRanges = new ArrayList<>();
    final List<Channel.Slot> rangeOutlets = new ArrayList<>();
    final List<Channel.Slot> flagOutlets = new ArrayList<>();
    boolean troubled;

    private final double[] oldState;
    private final double[] range;
    private final double[] bounds;
    private boolean oldMeansKnown;

    Candidate(Method method, PatchElement patchElement) {
        this.patchElement = patchElement;
        Cell cell = patchElement.element.cell();
        standIn = new PatchElement(method, new Element(cell, Representation.AVERAGES, NONE), false);
        oldMeans = new Element(cell, Representation.AVERAGES, NONE);
        oldState = new double[patchElement.element.state().length];
        oldRange = new double[MaximumPrinciple.length(method)];
        range = new double[oldRange.length];
        bounds = new double[oldRange.length];
    }

    /** Notes the state at the start of a step. */
    void remember(Workspace workspace) {
        Element element = patchElement.element;
        System.arraycopy(element.state(), 0, oldState, 0, oldState.length);
        workspace.get(MaximumPrinciple.OWN).measure(element.resolved(), oldRange);
        oldMeansKnown = element.resolved().representation().isSubcell();
        oldMeans.replaceState(element.isLimited() ? element.resolved().state() : oldMeansKnown ? oldState : NONE);
    }

    void prepareOldMeans(Workspace workspace) {
        if (!oldMeansKnown) {
            TensorMap averaging =
                    Projections.conversion(workspace.method(), Representation.NODES, Representation.AVERAGES);
            oldMeans.replaceState(new double[averaging.outputLength()]);
            averaging.set(oldState, 0, oldMeans.state(), 0, workspace.scratch());
            oldMeansKnown = true;
        }
    }

    /**
     * Decides whether the cell is troubled, and writes that flag for other patches. Elements of a subcell region never
     * are: they have no more robust scheme to fall back on.
     */
    void judge(Workspace workspace) {
        Element element = patchElement.element;
        if (!element.representation().isSubcell()) {
            System.arraycopy(oldRange, 0, bounds, 0, bounds.length);
            touching.forEach(other -> MaximumPrinciple.include(bounds, other.oldRange, 0));
            foreignRanges.forEach(slot -> MaximumPrinciple.include(bounds, slot.data(), slot.offset(0)));
            workspace.get(MaximumPrinciple.OWN).measure(element, range);
            troubled = !workspace.get(MaximumPrinciple.OWN).isWithin(range, bounds)
                    || !workspace.algebraicConstraints().isAdmissible(element);
        }
        flagOutlets.forEach(slot -> slot.data()[slot.offset(0)] = troubled ? 1 : 0);
    }

    /** Ends the step. A troubled cell takes the recomputed means as its true state, and any other drops its means. */
    void conclude() {
        Element element = patchElement.element;
        element.release();
        if (troubled) {
            element.limit(standIn.element.replaceState(NONE));
        }
    }
}
