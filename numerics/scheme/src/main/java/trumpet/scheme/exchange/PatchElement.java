package trumpet.scheme.exchange;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import trumpet.kernels.Lanes;
import trumpet.kernels.NodalLifts;
import trumpet.kernels.NodalTraces;
import trumpet.scheme.Method;
import trumpet.scheme.Representation;
import trumpet.scheme.dg.AgglomerateLifts;
import trumpet.scheme.dg.BlockOperators;
import trumpet.scheme.dg.OuterBoundary;
import trumpet.scheme.element.BlockLayout;
import trumpet.scheme.element.Element;
import trumpet.scheme.element.Operators;
import trumpet.scheme.element.Prediction;
import trumpet.scheme.element.Workspace;
import trumpet.scheme.mesh.Cell;
import trumpet.scheme.subcell.FiniteVolumes;
import trumpet.scheme.subcell.Halo;

/** An element as a part of its patch: where its data goes, and where its ghosts come from. */
public final class PatchElement {
    /** A slot that is filled from one face of the element. */
    public record Outlet(int face, Channel.Slot slot) {}

    public final Element element;
    /** Where its traces go, point by point; {@link #blockTraces} has those that go in blocks. */
    public final List<Outlet> traces = new ArrayList<>();
    /** Where a DG element's state goes, in blocks, for the ghosts of finite differences on its own level. */
    final List<Channel.Slot> blockStates = new ArrayList<>(0);

    /** By face. */
    private final Channel.@Nullable Slot[] blockTraces = new Channel.Slot[6];
    /** Where its shares of the values on centred faces go, point by point. */
    private final List<Outlet> shares = new ArrayList<>(0);
    /** The same in blocks. */
    private final List<Outlet> blockShares = new ArrayList<>(0);
    /** Where the layers next to a face go, for the ghosts of neighbours with the same level and subcell scheme. */
    final List<Outlet> layers = new ArrayList<>(0);
    /** Where the whole state goes, for the ghosts of all other neighbours: coarser (0), equal (1) and finer (2). */
    final List<List<Channel.Slot>> wholes = List.of(new ArrayList<>(0), new ArrayList<>(0), new ArrayList<>(0));

    public final List<GhostFace> ghosts = new ArrayList<>(0);
    public final List<OuterBoundary> outerBoundaries = new ArrayList<>(0);
    public boolean hasFinerNeighbour;

    private final Operators operators;
    /** Null unless this is a DG element in blocks. */
    private final @Nullable BlockOperators blockOperators;

    /** Whether its face terms go to the agglomerate that it is a part of. */
    private final boolean agglomerated;

    public PatchElement(Method method, Element element, boolean agglomerated) {
        this.agglomerated = agglomerated;
        this.element = element;
        operators =
                Operators.of(method, element.representation(), element.cell().level());
        blockOperators = !element.representation().isSubcell() && method.usesBlocks(element.representation())
                ? BlockOperators.of(method, element.cell().level())
                : null;
    }

    /** Has the trace on a face written to a slot in each step. */
    void addTrace(int face, Channel.Slot slot, boolean inBlocks) {
        if (inBlocks) {
            blockTraces[face] = slot;
        } else {
            traces.add(new Outlet(face, slot));
        }
    }

    /** The same for the element's share of the value on a centred face. */
    void addShare(int face, Channel.Slot slot, boolean inBlocks) {
        (inBlocks ? blockShares : shares).add(new Outlet(face, slot));
    }

    /**
     * Writes the state at the start of the step for the ghosts of neighbours on this level. Coarser ones get it only if
     * {@code toCoarser}, which says that their step starts now too.
     */
    public void offerState(Workspace workspace, boolean toCoarser) {
        for (Outlet outlet : layers) {
            GhostFace.crop(
                    workspace,
                    element.state(),
                    outlet.face(),
                    outlet.slot().data(),
                    outlet.slot().offset(0));
        }
        for (Channel.Slot slot : blockStates) {
            element.blocks(workspace.method()).copyTo(slot.data(), slot.offset(0));
        }
        offerWhole(toCoarser);
    }

    void offerWhole(boolean toCoarser) {
        for (int levelStep = toCoarser ? -1 : 0; levelStep <= 0; levelStep++) {
            for (Channel.Slot slot : wholes.get(levelStep + 1)) {
                element.writeState(slot.data(), slot.offset(0));
            }
        }
    }

    /**
     * Takes a finite-volume step from the given subcell means, and returns the new ones. They still lack the face terms
     * with neighbouring elements.
     */
    public double[] predictSubcells(Element from, Workspace workspace, double step, int third) {
        Halo halo = workspace.get(Halo.OWN);
        halo.setInside(from.state());
        for (GhostFace face : ghosts) {
            face.fill(workspace, third);
        }
        double[] next = workspace.takeState();
        FiniteVolumes stepper = workspace.get(FiniteVolumes.OWN);
        stepper.advance(from, halo, step, next);
        publish(stepper);
        addOuterBoundaries(stepper, next, step, workspace);
        return next;
    }

    /** Once a DG element is predicted: writes its traces, and adds the face terms of the outer boundary. */
    public void predicted(Prediction prediction, double step, Workspace workspace) {
        publish(prediction);
        if (!outerBoundaries.isEmpty()) {
            addOuterBoundaries(prediction, element.state(), step, workspace);
            if (blockOperators != null) {
                element.blocks(workspace.method()).load(element.state());
            }
        }
    }

    /**
     * Writes the prediction's traces to their slots and, for the ghosts of finer neighbours, its state at the start of
     * each of their steps.
     */
    void publish(Prediction prediction) {
        for (int axis = 0; 2 * axis < blockTraces.length; axis++) {
            Channel.Slot lower = blockTraces[2 * axis];
            Channel.Slot upper = blockTraces[2 * axis + 1];
            if (lower != null && upper != null && !lower.hasThirds() && !upper.hasThirds()) {
                prediction.tracesInBlocks(
                        axis, new NodalTraces.Faces(lower.data(), lower.offset(0), upper.data(), upper.offset(0)));
            } else {
                publishInBlocks(prediction, 2 * axis);
                publishInBlocks(prediction, 2 * axis + 1);
            }
        }
        for (Outlet outlet : traces) {
            Channel.Slot slot = outlet.slot();
            for (int third = 0; slot.hasThirds() && third < Cell.REFINEMENT; third++) {
                prediction.traceOverThird(outlet.face(), third, slot.data(), slot.offset(third));
            }
            if (!slot.hasThirds()) {
                prediction.trace(outlet.face(), slot.data(), slot.offset(0));
            }
        }
        for (Outlet outlet : shares) {
            prediction.share(outlet.face(), outlet.slot().data(), outlet.slot().offset(0));
        }
        for (Outlet outlet : blockShares) {
            prediction.shareInBlocks(
                    outlet.face(), outlet.slot().data(), outlet.slot().offset(0));
        }
        for (Channel.Slot slot : wholes.get(2)) {
            for (int third = 0; third < slot.channel().stepRatio; third++) {
                prediction.stateAtThird(third, slot.data(), slot.offset(third));
            }
        }
    }

    private void publishInBlocks(Prediction prediction, int face) {
        Channel.Slot slot = blockTraces[face];
        if (slot != null && slot.hasThirds()) {
            for (int third = 0; third < Cell.REFINEMENT; third++) {
                prediction.traceOverThirdInBlocks(face, third, slot.data(), slot.offset(third));
            }
        } else if (slot != null) {
            prediction.traceInBlocks(face, slot.data(), slot.offset(0));
        }
    }

    private void addOuterBoundaries(Prediction prediction, double[] predicted, double step, Workspace workspace) {
        for (OuterBoundary face : outerBoundaries) {
            face.apply(prediction, predicted, step, workspace);
        }
    }

    /**
     * Adds the lift of a face term, which is multiplied by Δt and stored point by point. Finite differences take none:
     * they are coupled to their neighbours by ghosts alone.
     */
    public void lift(int face, double[] term, Workspace workspace) {
        if (blockOperators != null) {
            BlockLayout layout = blockOperators.face();
            double[] blocks = workspace.ghostBlocks(0, Lanes.PAD + layout.length());
            layout.load(term, 0, layout.shape(), blocks, Lanes.PAD);
            liftBlocks(face, blocks, workspace);
        } else if (element.representation() != Representation.POINTS) {
            operators.lift(face).add(term, 0, element.state(), 0, workspace.scratch());
        }
    }

    /** The same for a face term in blocks, which start at {@link Lanes#PAD}. */
    void liftBlocks(int face, double[] term, Workspace workspace) {
        if (agglomerated) {
            workspace.get(AgglomerateLifts.OWN).take(term);
        } else if (blockOperators != null) {
            blockOperators.lift(face, term, Lanes.PAD, element.blocks(workspace.method()));
        }
    }

    /** The same for one group of the face, whose term starts at {@code from}. */
    void liftGroup(int face, int group, NodalLifts.Term term, int from, Workspace workspace) {
        if (agglomerated) {
            workspace.get(AgglomerateLifts.OWN).take(group, term, from);
        } else if (blockOperators != null) {
            blockOperators.lift(face, group, term, from, element.blocks(workspace.method()));
        }
    }

    /** As {@link #lift}, for the far side's term on a centred face. */
    void liftLow(int face, double[] term, Workspace workspace) {
        operators.lowLift(face).add(term, 0, element.state(), 0, workspace.scratch());
    }

    /** The same for one group of a face in blocks. */
    void liftGroupLow(int face, int group, NodalLifts.Term term, int from, Method method) {
        requireNonNull(blockOperators).liftLow(face, group, term, from, element.blocks(method));
    }
}
