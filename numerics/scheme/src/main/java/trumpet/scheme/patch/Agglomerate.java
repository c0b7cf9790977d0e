package trumpet.scheme.patch;

import static trumpet.scheme.basis.AgglomerateBasis.THIRDS;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import trumpet.kernels.Lanes;
import trumpet.scheme.dg.AgglomerateLifts;
import trumpet.scheme.dg.AgglomeratePredictor;
import trumpet.scheme.dg.AgglomerateTraces;
import trumpet.scheme.dg.AgglomerateTransfer;
import trumpet.scheme.element.AlgebraicConstraints;
import trumpet.scheme.element.BlockLayout;
import trumpet.scheme.element.Element;
import trumpet.scheme.element.NonFiniteException;
import trumpet.scheme.element.Workspace;
import trumpet.scheme.exchange.Channel;
import trumpet.scheme.exchange.Connectivity;
import trumpet.scheme.exchange.FaceTerm;
import trumpet.scheme.mesh.Cell;
import trumpet.scheme.mesh.Link;

/**
 * A patch of 27 cubic DG elements that is evolved as one element of degree 6. That has a fifth of their nodes, takes
 * the same steps, and is more accurate where the solution is smooth.
 *
 * <p>Except against another agglomerate, its Riemann problems are those of the elements on its surface. At the end of
 * each coarse step the elements get its state, and the next step starts from theirs. Thus measurements, regrids and
 * checkpoints need know nothing of it.
 */
public final class Agglomerate {
    private final List<Element> elements;
    private final int level;
    private final BlockLayout layout;

    /** By face: the term with another agglomerate, or else those of the tiles of {@link AgglomerateTraces}. */
    private final FaceTerm[][] terms = new FaceTerm[6][];

    private final boolean sendsThirds;

    /** The nodes, followed by the right-hand side of the last step. */
    private final double[] memory;

    private boolean hasState;

    Agglomerate(Connectivity connectivity, List<Element> elements) {
        this.elements = elements;
        level = elements.get(0).cell().level();
        layout = BlockLayout.ofAgglomerate(connectivity.method);
        Arrays.setAll(
                terms,
                face -> connectivity.outerTerms.stream()
                        .filter(term -> term.elementFace().link().face() == face)
                        .sorted(Comparator.comparingInt(
                                term -> tile(term.elementFace().link())))
                        .toArray(FaceTerm[]::new));
        sendsThirds = connectivity.outerTerms.stream()
                .anyMatch(term -> term.elementFace().own().hasThirds());
        memory = new double[Lanes.PAD + 2 * layout.length()];
    }

    private static int tile(Link link) {
        int axis = link.face() / 2;
        return link.own().third(axis == 0 ? 1 : 0) * THIRDS + link.own().third(axis == 2 ? 1 : 2);
    }

    /** Replaces the state with q(Δt), and writes the traces to their slots. */
    void predict(Workspace workspace, double step) {
        if (!hasState) {
            workspace.get(AgglomerateTransfer.OWN).gather(elements, memory);
        }
        AgglomeratePredictor predictor = workspace.get(AgglomeratePredictor.OWN);
        AgglomerateTraces traces = workspace.get(AgglomerateTraces.OWN);
        publish(traces, predictor.advance(memory, hasState, level, step), false, 0);
        hasState = true;
        for (int third = 0; sendsThirds && third < Cell.REFINEMENT; third++) {
            publish(traces, predictor.meanOverThird(third), true, third);
        }
    }

    /** Writes either the traces over the whole step, or those over one of its thirds, for finer neighbours. */
    private void publish(AgglomerateTraces traces, double[] mean, boolean inThirds, int third) {
        int knownAxis = -1;
        for (int face = 0; face < terms.length; face++) {
            int knownStrip = -1;
            for (int tile = 0; tile < terms[face].length; tile++) {
                Channel.Slot slot = terms[face][tile].elementFace().own();
                if (slot.hasThirds() != inThirds) {
                    continue;
                }
                if (knownAxis != face / 2) {
                    knownAxis = face / 2;
                    traces.setAxis(knownAxis, mean);
                }
                if (isWhole(face)) {
                    traces.writeFace(face % 2, slot.data(), slot.offset(third));
                    continue;
                }
                if (knownStrip != tile / THIRDS) {
                    knownStrip = tile / THIRDS;
                    traces.setStrip(face % 2, knownStrip);
                }
                traces.writeTile(tile % THIRDS, slot.data(), slot.offset(third));
            }
        }
    }

    private boolean isWhole(int face) {
        return terms[face].length == 1;
    }

    /** Adds the face terms. */
    void correct(Workspace workspace, double step, int third) {
        AgglomerateLifts lifts = workspace.get(AgglomerateLifts.OWN);
        for (int face = 0; face < terms.length; face++) {
            for (int tile = 0; tile < terms[face].length; tile++) {
                terms[face][tile].apply(workspace, step, third);
                if (!isWhole(face)) {
                    lifts.addTile(tile / THIRDS, tile % THIRDS);
                }
            }
            lifts.lift(face, isWhole(face), workspace.method().domain().cellWidth(level - 1, face / 2), memory);
        }
    }

    /** Imposes the algebraic constraints, and returns the longest stable step. */
    double finishStep(Workspace workspace, double time, boolean endsCoarseStep) {
        AlgebraicConstraints constraints = workspace.algebraicConstraints();
        Element middle = elements.get(elements.size() / 2);
        double stable = constraints.imposeOnAgglomerate(layout, memory, middle, endsCoarseStep);
        if (endsCoarseStep || Double.isNaN(stable)) {
            workspace.get(AgglomerateTransfer.OWN).scatter(memory, elements);
            hasState = false;
        }
        if (Double.isNaN(stable)) {
            // A value that is not finite has now reached every element, whose own check names the variable.
            constraints.imposeOnBlocks(middle, time, true);
            throw new NonFiniteException("the wave speed", middle.position(workspace.method(), 0), level, time);
        }
        return stable;
    }
}
