package trumpet.scheme.patch;

import java.util.ArrayList;
import java.util.List;
import trumpet.scheme.Method;
import trumpet.scheme.element.Element;
import trumpet.scheme.element.OpenFace;
import trumpet.scheme.element.Operators;
import trumpet.scheme.element.Prediction;
import trumpet.scheme.element.Workspace;
import trumpet.scheme.mesh.Cell;

/** An element as a part of its patch: where its data goes, and where its ghosts come from. */
final class Member {
    /** A slot that is filled from one face of the element. */
    record Outlet(int face, Channel.Slot slot) {}

    final Element element;
    final List<Outlet> traces = new ArrayList<>();
    /** Where the state goes, cropped to the layers next to a face, for equal subcell neighbours. */
    final List<Outlet> layers = new ArrayList<>(0);
    /** Where the whole state goes for other subcell neighbours, by their level step plus one. */
    final List<List<Channel.Slot>> wholes = List.of(new ArrayList<>(0), new ArrayList<>(0), new ArrayList<>(0));

    final List<GhostFace> ghosts = new ArrayList<>(0);
    final List<OpenFace> openFaces = new ArrayList<>(0);
    boolean hasFinerNeighbour;

    private final Operators operators;

    Member(Method method, Element element) {
        this.element = element;
        operators =
                Operators.of(method, element.representation(), element.cell().level());
    }

    /** Writes the state at the start of the step for equal subcell neighbours and, if they start too, coarser ones. */
    void offerState(Workspace workspace, boolean toCoarser) {
        double[] state = element.state();
        for (Outlet outlet : layers) {
            GhostFace.crop(
                    workspace,
                    state,
                    outlet.face(),
                    outlet.slot().data(),
                    outlet.slot().offset(0));
        }
        for (int levelStep = toCoarser ? -1 : 0; levelStep <= 0; levelStep++) {
            for (Channel.Slot slot : wholes.get(levelStep + 1)) {
                System.arraycopy(state, 0, slot.data(), slot.offset(0), state.length);
            }
        }
    }

    /**
     * Takes a step on subcells from the given state, and returns the new one without the terms of the element's faces.
     */
    double[] predictSubcells(Element from, Workspace workspace, double step, int third) {
        workspace.halo().setInside(from.state());
        for (GhostFace face : ghosts) {
            face.fill(workspace, third);
        }
        double[] next = workspace.takeState();
        workspace.subcells().advance(from, workspace.halo(), step, next);
        publish(workspace.subcells(), next, step, workspace);
        return next;
    }

    /** Writes the prediction wherever it is needed, and adds the terms of open faces to the predicted state. */
    void publish(Prediction prediction, double[] predicted, double step, Workspace workspace) {
        for (Outlet outlet : traces) {
            Channel.Slot slot = outlet.slot();
            for (int third = 0; slot.hasThirds() && third < Cell.REFINEMENT; third++) {
                prediction.traceOverThird(outlet.face(), third, slot.data(), slot.offset(third));
            }
            if (!slot.hasThirds()) {
                prediction.trace(outlet.face(), slot.data(), slot.offset(0));
            }
        }
        for (Channel.Slot slot : wholes.get(2)) {
            for (int third = 0; third < slot.channel().stepRatio; third++) {
                prediction.stateAtThird(third, slot.data(), slot.offset(third));
            }
        }
        for (OpenFace face : openFaces) {
            face.apply(prediction, predicted, step, workspace);
        }
    }

    void lift(int face, double[] term, Workspace workspace) {
        operators.lift(face).add(term, 0, element.state(), 0, workspace.scratch());
    }
}
