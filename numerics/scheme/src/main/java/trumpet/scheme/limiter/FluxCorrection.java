package trumpet.scheme.limiter;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import trumpet.kernels.Frame;
import trumpet.kernels.VectorOps;
import trumpet.scheme.Method;
import trumpet.scheme.Representation;
import trumpet.scheme.basis.TensorMap;
import trumpet.scheme.element.FaceRiemannSolver;
import trumpet.scheme.element.Workspace;
import trumpet.scheme.exchange.BoundaryData;
import trumpet.scheme.exchange.Channel;
import trumpet.scheme.exchange.Channels;
import trumpet.scheme.exchange.Connectivity;
import trumpet.scheme.exchange.ElementFace;
import trumpet.scheme.exchange.FaceTerm;
import trumpet.scheme.exchange.GhostFace;
import trumpet.scheme.exchange.Mortar;
import trumpet.scheme.exchange.PatchElement;
import trumpet.scheme.mesh.Cell;
import trumpet.scheme.mesh.Link;

/**
 * The flux correction at one face of an element. A troubled cell takes its step again on subcells, which changes its
 * trace. For conservation, both sides of the face must then use the flux of the new trace. A troubled cell just adds
 * the new face term D, and an untroubled neighbour on its level exchanges the old one for it:
 *
 * <pre>
 * u ← u + Δt [lift(D(own trace, recomputed trace)) − lift(D(own trace, candidate's trace))]
 * </pre>
 *
 * A coarser neighbour's term is summed only here, once the trace is final. Finer neighbours have already finished their
 * steps, so a troubled cell takes their flux.
 */
final class FluxCorrection {
    private final Candidate own;
    private final ElementFace elementFace;
    private final Link link;
    private final Representation otherKind;
    /** The neighbour, if it is in this patch. One of the same level in another patch sends its {@link #flag}. */
    private final @Nullable Candidate neighbour;

    private final Channel.Slot ownTrace;
    private Channel.@Nullable Slot flag;
    private Channel.@Nullable Slot otherTrace;
    private Channel.@Nullable Slot ghostsOut;
    private Channel.@Nullable Slot ghostsIn;

    FluxCorrection(
            Candidate own,
            ElementFace elementFace,
            @Nullable Candidate neighbour,
            Connectivity connectivity,
            Method method) {
        this.own = own;
        this.elementFace = elementFace;
        this.neighbour = neighbour;
        link = elementFace.link();
        otherKind = connectivity.representation(link);
        Channels channels = connectivity.channels;
        Cell other = link.other().cell();
        int faceLength = connectivity.faceLength(Representation.AVERAGES);
        boolean foreign = link.levelStep() == 0 && neighbour == null;
        ownTrace = Channels.ownSlot(
                foreign ? channels.to(other, BoundaryData.Kind.LIMITER_TRACES) : channels.recomputed, link, faceLength);
        own.standIn.traces.add(new PatchElement.Outlet(link.face(), ownTrace));
        if (foreign) {
            int ghostLength = connectivity.ghostLength(Representation.AVERAGES, true, link.face());
            own.flagOutlets.add(channels.to(other, BoundaryData.Kind.FLAGS).slot(link.own(), 0, 1, 1));
            flag = channels.from(other, BoundaryData.Kind.FLAGS).slot(other, 0, 1, 1);
            ghostsOut = Channels.ownSlot(channels.to(other, BoundaryData.Kind.LIMITER_GHOSTS), link, ghostLength);
            ghostsIn = Channels.otherSlot(channels.from(other, BoundaryData.Kind.LIMITER_GHOSTS), link, ghostLength);
        }
        if (link.levelStep() == 0) {
            otherTrace = Channels.otherSlot(
                    foreign ? channels.from(other, BoundaryData.Kind.LIMITER_TRACES) : channels.recomputed,
                    link,
                    faceLength);
            Mortar mortar = Mortar.of(method, link, Representation.AVERAGES, Representation.AVERAGES);
            GhostFace.Source source = new GhostFace.Source(
                    mortar, ghostsIn, neighbour == null ? null : neighbour.oldMeans, link.otherFace());
            own.standIn.ghosts.add(new GhostFace(link.face(), List.of(source), connectivity.method.ghostDepth()));
        }
    }

    private boolean isOtherTroubled() {
        return neighbour != null ? neighbour.troubled : flag != null && flag.data()[flag.offset(0)] != 0;
    }

    /**
     * Switches on the messages of a troubled cell: ghosts go to it, and its recomputed trace comes back. Both patches
     * know both flags, and so agree on which messages there will be.
     */
    void activateChannels() {
        if (ghostsIn != null && ghostsOut != null && otherTrace != null) {
            ghostsIn.channel().active |= own.troubled;
            ownTrace.channel().active |= own.troubled;
            ghostsOut.channel().active |= isOtherTroubled();
            otherTrace.channel().active |= isOtherTroubled();
        }
    }

    /** Gives a troubled neighbour its ghosts, from this element's subcell means at the start of the step. */
    void share(Workspace workspace) {
        if (isOtherTroubled()) {
            own.prepareOldMeans(workspace);
            if (ghostsOut != null) {
                GhostFace.crop(workspace, own.oldMeans.state(), link.face(), ghostsOut.data(), ghostsOut.offset(0));
            }
        }
    }

    void correctFluxes(Workspace workspace, double step, int third) {
        if (link.levelStep() > 0) {
            if (own.troubled) {
                adoptFinerFlux(workspace, step);
            }
        } else if (own.troubled || isOtherTroubled()) {
            if (!own.troubled) {
                new FaceTerm(elementFace, true, null, false).apply(workspace, -step, third);
            }
            PatchElement patchElement = own.troubled ? own.standIn : own.patchElement;
            Mortar mortar = Mortar.of(
                    workspace.method(),
                    link,
                    patchElement.element.representation(),
                    isOtherTroubled() ? Representation.AVERAGES : otherKind);
            ElementFace corrected = new ElementFace(
                    patchElement,
                    link,
                    mortar,
                    own.troubled ? ownTrace : elementFace.own(),
                    isOtherTroubled() ? requireNonNull(otherTrace) : elementFace.other(),
                    elementFace.forCoarser(),
                    null);
            new FaceTerm(corrected, true, null, true).apply(workspace, step, third);
        } else if (link.levelStep() < 0) {
            new FaceTerm(elementFace, false, null, true).apply(workspace, step, third);
        }
    }

    /**
     * Gives a troubled cell the flux F* that its finer neighbours have used. The face term that they have summed is ±Δt
     * (F(candidate's trace) − F*), with + on an upper face. Adding ±Δt (F(recomputed trace) − F(candidate's trace))
     * makes it fit the new trace. That is Δt (D⁻ + D⁺) of the Riemann problem between the two traces, in which the
     * viscosity cancels.
     */
    private void adoptFinerFlux(Workspace workspace, double step) {
        TensorMap averaging =
                Mortar.of(workspace.method(), link, Representation.NODES, Representation.AVERAGES).ownToMortar;
        double[] term = workspace.faceBuffer(1);
        double[] sent = workspace.faceBuffer(2);
        int length = averaging.outputLength();
        averaging.set(FaceTerm.returned(elementFace, workspace), 0, term, 0, workspace.scratch());
        Arrays.fill(sent, 0, length, 0);
        for (int third = 0; third < Cell.REFINEMENT; third++) {
            averaging.add(elementFace.own().data(), elementFace.own().offset(third), sent, 0, workspace.scratch());
        }
        VectorOps.simdScale(1.0 / Cell.REFINEMENT, sent, 0, sent, 0, length);
        FaceRiemannSolver solver = workspace.faces();
        Frame jump = workspace.evaluator(link.own().level()).jump(link.face() / 2, false);
        solver.solveFrom(
                link.face(),
                jump,
                ownTrace.data(),
                ownTrace.offset(0),
                sent,
                0,
                length / workspace.method().width(),
                true);
        VectorOps.simdAdd(step, solver.term(0), 0, term, 0, length);
        VectorOps.simdAdd(step, solver.term(1), 0, term, 0, length);
        own.standIn.lift(link.face(), term, workspace);
    }
}
