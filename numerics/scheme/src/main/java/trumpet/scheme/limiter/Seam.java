package trumpet.scheme.limiter;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import trumpet.kernels.Frame;
import trumpet.kernels.Runs;
import trumpet.scheme.Method;
import trumpet.scheme.Representation;
import trumpet.scheme.basis.TensorMap;
import trumpet.scheme.element.FaceSolver;
import trumpet.scheme.element.Workspace;
import trumpet.scheme.exchange.Channel;
import trumpet.scheme.exchange.Channels;
import trumpet.scheme.exchange.Contact;
import trumpet.scheme.exchange.Coupling;
import trumpet.scheme.exchange.FaceTerm;
import trumpet.scheme.exchange.GhostFace;
import trumpet.scheme.exchange.Member;
import trumpet.scheme.exchange.Parcel;
import trumpet.scheme.exchange.Wiring;
import trumpet.scheme.mesh.Cell;
import trumpet.scheme.mesh.Link;

/** One contact of a member, as the limiter mends it when either side has been rejected. */
final class Seam {
    private final Candidate own;
    private final Contact contact;
    private final Link link;
    private final Representation otherKind;
    /** An equal neighbour is in this patch, or else known by its flag. */
    private final @Nullable Candidate neighbour;

    private final Channel.Slot ownTrace;
    private Channel.@Nullable Slot flag;
    private Channel.@Nullable Slot otherTrace;
    private Channel.@Nullable Slot ghostsOut;
    private Channel.@Nullable Slot ghostsIn;

    Seam(Candidate own, Contact contact, @Nullable Candidate neighbour, Wiring wiring, Method method) {
        this.own = own;
        this.contact = contact;
        this.neighbour = neighbour;
        link = contact.link();
        otherKind = wiring.representation(link);
        Channels channels = wiring.channels;
        Cell other = link.other().cell();
        int faceLength = wiring.faceLength(Representation.AVERAGES);
        boolean foreign = link.levelStep() == 0 && neighbour == null;
        ownTrace = Channels.ownSlot(
                foreign ? channels.to(other, Parcel.Kind.LIMITER_TRACES) : channels.recomputed, link, faceLength);
        own.standIn.traces.add(new Member.Outlet(link.face(), ownTrace));
        if (foreign) {
            int ghostLength = wiring.ghostLength(Representation.AVERAGES, true, link.face());
            own.flagOutlets.add(channels.to(other, Parcel.Kind.FLAGS).slot(link.own(), 0, 1, 1));
            flag = channels.from(other, Parcel.Kind.FLAGS).slot(other, 0, 1, 1);
            ghostsOut = Channels.ownSlot(channels.to(other, Parcel.Kind.LIMITER_GHOSTS), link, ghostLength);
            ghostsIn = Channels.otherSlot(channels.from(other, Parcel.Kind.LIMITER_GHOSTS), link, ghostLength);
        }
        if (link.levelStep() == 0) {
            otherTrace = Channels.otherSlot(
                    foreign ? channels.from(other, Parcel.Kind.LIMITER_TRACES) : channels.recomputed, link, faceLength);
            Coupling coupling = Coupling.of(method, link, Representation.AVERAGES, Representation.AVERAGES);
            GhostFace.Source source = new GhostFace.Source(
                    coupling, ghostsIn, neighbour == null ? null : neighbour.oldMeans, link.otherFace());
            own.standIn.ghosts.add(new GhostFace(link.face(), List.of(source), wiring.method.ghostDepth()));
        }
    }

    private boolean isOtherRejected() {
        return neighbour != null ? neighbour.rejected : flag != null && flag.data()[flag.offset(0)] != 0;
    }

    /** Both patches know both flags, and so agree on which of the limiter's further parcels there will be. */
    void activateChannels() {
        if (ghostsIn != null && ghostsOut != null && otherTrace != null) {
            ghostsIn.channel().active |= own.rejected;
            ownTrace.channel().active |= own.rejected;
            ghostsOut.channel().active |= isOtherRejected();
            otherTrace.channel().active |= isOtherRejected();
        }
    }

    void share(Workspace workspace) {
        if (isOtherRejected()) {
            own.prepareOldMeans(workspace);
            if (ghostsOut != null) {
                GhostFace.crop(workspace, own.oldMeans.state(), link.face(), ghostsOut.data(), ghostsOut.offset(0));
            }
        }
    }

    void mend(Workspace workspace, double step, int third) {
        if (link.levelStep() > 0) {
            if (own.rejected) {
                adoptFinerFlux(workspace, step);
            }
        } else if (own.rejected || isOtherRejected()) {
            if (!own.rejected) {
                new FaceTerm(contact, true, null, false).apply(workspace, -step, third);
            }
            Member member = own.rejected ? own.standIn : own.member;
            Coupling coupling = Coupling.of(
                    workspace.method(),
                    link,
                    member.element.representation(),
                    isOtherRejected() ? Representation.AVERAGES : otherKind);
            Contact mended = new Contact(
                    member,
                    link,
                    coupling,
                    own.rejected ? ownTrace : contact.own(),
                    isOtherRejected() ? requireNonNull(otherTrace) : contact.other(),
                    contact.forCoarser());
            new FaceTerm(mended, true, null, true).apply(workspace, step, third);
        } else if (link.levelStep() < 0) {
            new FaceTerm(contact, false, null, true).apply(workspace, step, third);
        }
    }

    /**
     * The finer side has finished, so its flux stands. Its sum was taken against the candidate's trace; the whole jump
     * between that and the recomputed trace makes up the difference.
     */
    private void adoptFinerFlux(Workspace workspace, double step) {
        TensorMap averaging =
                Coupling.of(workspace.method(), link, Representation.NODES, Representation.AVERAGES).ownToMortar;
        double[] term = workspace.faceBuffer(1);
        double[] sent = workspace.faceBuffer(2);
        int length = averaging.outputLength();
        averaging.set(FaceTerm.returned(contact, workspace), 0, term, 0, workspace.scratch());
        Arrays.fill(sent, 0, length, 0);
        for (int third = 0; third < Cell.REFINEMENT; third++) {
            averaging.add(contact.own().data(), contact.own().offset(third), sent, 0, workspace.scratch());
        }
        Runs.simdScale(1.0 / Cell.REFINEMENT, sent, 0, sent, 0, length);
        FaceSolver solver = workspace.faces();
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
        Runs.simdAdd(step, solver.term(0), 0, term, 0, length);
        Runs.simdAdd(step, solver.term(1), 0, term, 0, length);
        own.standIn.lift(link.face(), term, workspace);
    }
}
