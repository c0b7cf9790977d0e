package trumpet.scheme.patch;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import trumpet.scheme.Representation;
import trumpet.scheme.Safeguards;
import trumpet.scheme.SubcellScheme;
import trumpet.scheme.element.Element;
import trumpet.scheme.element.Projections;
import trumpet.scheme.element.Workspace;
import trumpet.scheme.exchange.Channel;
import trumpet.scheme.exchange.FaceTerm;
import trumpet.scheme.exchange.GridMember;
import trumpet.scheme.exchange.Member;
import trumpet.scheme.exchange.Parcel;
import trumpet.scheme.exchange.Wiring;
import trumpet.scheme.limiter.Limiter;
import trumpet.scheme.mesh.Mesh;
import trumpet.scheme.mesh.Patch;

/**
 * Advances one patch through the {@link Phase}s of its steps. Terms are added in a fixed order, so the result does not
 * depend on the order in which parcels arrive.
 */
public final class PatchStepper {

    private final Patch patch;
    private final boolean ofEquilibrium;
    private final Wiring wiring;
    private final @Nullable Limiter limiter;
    private final @Nullable Balance balance;
    private final Channel[] incoming;
    private final Channel[] outgoing;
    private final List<Batch> batches;
    private final List<Member> subcellMembers;
    private final List<GridMember> gridMembers;
    private final List<Member> plainMembers;
    private final double[][] predicted;
    private final int stepRatio;
    private final long stepsPerCoarseStep;
    private final Phase lastPhase;
    private Phase phase = Phase.OFFER;
    private long step;
    private long lastStep;
    private double startTime;
    private double stepLength;
    private double stableStep = Double.POSITIVE_INFINITY;
    private long recomputed;
    private long repairs;

    /** The elements follow the patch's cells, and have taken {@code coarseSteps} steps of the coarsest level. */
    public PatchStepper(Mesh mesh, Patch patch, List<Element> elements, long coarseSteps, Workspace workspace) {
        this(mesh, patch, elements, coarseSteps, workspace, false);
    }

    private PatchStepper(
            Mesh mesh,
            Patch patch,
            List<Element> elements,
            long coarseSteps,
            Workspace workspace,
            boolean ofEquilibrium) {
        this.patch = patch;
        this.ofEquilibrium = ofEquilibrium;
        Safeguards safeguards =
                ofEquilibrium ? Safeguards.NONE : workspace.method().safeguards();
        wiring = new Wiring(mesh, patch, elements, safeguards.limiterTolerance().isPresent(), workspace);
        limiter = safeguards.limiterTolerance().isPresent() ? new Limiter(wiring, workspace.method()) : null;
        balance = safeguards
                .equilibrium()
                .map(state -> new Balance(mesh, patch, coarseSteps, state, workspace))
                .orElse(null);
        lastPhase = limiter == null ? Phase.CORRECT : Phase.MEND;
        wiring.channels.seal();
        incoming = wiring.channels.incoming();
        outgoing = wiring.channels.outgoing();
        Predicate<Member> onGrid = member -> member.element.representation().isSubcell()
                && workspace.method().subcellScheme() == SubcellScheme.FD8;
        gridMembers = wiring.members.stream()
                .filter(onGrid)
                .map(member -> new GridMember(member, workspace.method()))
                .toList();
        plainMembers = wiring.members.stream().filter(onGrid.negate()).toList();
        subcellMembers = plainMembers.stream()
                .filter(member -> member.element.representation().isSubcell())
                .toList();
        predicted = new double[subcellMembers.size()][];
        batches = Batch.of(wiring, workspace.method());
        stepsPerCoarseStep = workspace.method().substeps(patch.level());
        stepRatio = workspace.method().stepRatio(patch.level());
        step = coarseSteps * stepsPerCoarseStep;
        lastStep = step;
    }

    /** A stepper that neither limits nor settles. */
    static PatchStepper ofEquilibrium(
            Mesh mesh, Patch patch, List<Element> elements, long coarseSteps, Workspace workspace) {
        return new PatchStepper(mesh, patch, elements, coarseSteps, workspace, true);
    }

    /** Allows one more step of the coarsest level. */
    public void begin(double time, double coarseStep) {
        startTime = time;
        allow(
                stepsPerCoarseStep,
                (balance == null ? coarseStep : Balance.rounded(coarseStep)) / (double) stepsPerCoarseStep);
    }

    void allow(long steps, double length) {
        lastStep += steps;
        stepLength = length;
    }

    public void receive(Parcel parcel) {
        for (Channel channel : parcel.ofEquilibrium() ? requireNonNull(balance).stepper().incoming : incoming) {
            if (channel.peer == parcel.from() && channel.kind == parcel.kind()) {
                channel.accept(parcel);
                return;
            }
        }
        throw new IllegalStateException(
                "Patch " + patch.id() + " expects no " + parcel.kind() + " from patch " + parcel.from());
    }

    /** Does all that the parcels received so far allow, and says whether the coarse step is complete. */
    public boolean advance(Workspace workspace, Consumer<Parcel> post) {
        while (step < lastStep) {
            boolean balanced = balance == null || balance.advance(stepLength, workspace, post);
            if (!isReady() || (phase == Phase.CORRECT && !balanced)) {
                return false;
            }
            if (phase == Phase.SHARE) {
                requireNonNull(limiter).activate(incoming, outgoing);
            }
            open();
            work(workspace);
            send(post);
            if (phase == lastPhase) {
                finishStep(workspace);
            }
            phase = phase == lastPhase ? Phase.OFFER : Phase.values()[phase.ordinal() + 1];
        }
        return true;
    }

    /** Makes the initial data admissible, as the end of a step would. */
    public void settleInitialData(Workspace workspace) {
        settle(workspace, 0);
    }

    /** What has been found since the last call. */
    public StepReport takeReport() {
        StepReport report = new StepReport(stableStep * (double) stepsPerCoarseStep, recomputed, repairs);
        stableStep = Double.POSITIVE_INFINITY;
        recomputed = 0;
        repairs = 0;
        return report;
    }

    /** The time that this patch has reached, in steps of the coarsest level. */
    public double coarseSteps() {
        return (double) step / (double) stepsPerCoarseStep;
    }

    /** The patches whose parcels hold this one up. */
    public List<Integer> awaited() {
        List<Integer> peers =
                balance == null ? new ArrayList<>() : balance.stepper().awaited();
        for (Channel channel : incoming) {
            if (step < lastStep && isMissing(channel) && !peers.contains(channel.peer)) {
                peers.add(channel.peer);
            }
        }
        return peers;
    }

    private boolean isReady() {
        for (Channel channel : incoming) {
            if (isMissing(channel)) {
                return false;
            }
        }
        return true;
    }

    private boolean isMissing(Channel channel) {
        return channel.active && phase == Phase.awaiting(channel.kind) && !channel.tryReceive(step);
    }

    private int third() {
        return (int) (step % stepRatio);
    }

    private void open() {
        for (Channel channel : outgoing) {
            if (channel.active && Phase.filling(channel, lastPhase) == phase) {
                double[] data = channel.open(step);
                if (channel.kind == Parcel.Kind.FACE_TERMS && third() == 0) {
                    Arrays.fill(data, 0);
                }
            }
        }
    }

    /** In each of its steps, a coarser patch hears of this one's state at the start, and its face terms at the end. */
    private void send(Consumer<Parcel> post) {
        for (Channel channel : outgoing) {
            boolean due = channel.levelStep >= 0 || third() == (phase == Phase.OFFER ? 0 : stepRatio - 1);
            if (channel.active && due && Phase.filling(channel, lastPhase) == phase) {
                post.accept(channel.parcel(patch.id(), ofEquilibrium, step));
            }
        }
    }

    private void work(Workspace workspace) {
        switch (phase) {
            case OFFER -> offer(workspace);
            case PREDICT -> predict(workspace);
            case CORRECT -> correct(workspace);
            case SHARE -> requireNonNull(limiter).share(workspace);
            case RECOMPUTE -> recomputed += requireNonNull(limiter).recompute(workspace, stepLength, third());
            case MEND -> requireNonNull(limiter).mend(workspace, stepLength, third());
        }
    }

    private void offer(Workspace workspace) {
        for (Member member : plainMembers) {
            member.offerState(workspace, third() == 0);
        }
        for (GridMember member : gridMembers) {
            member.offerState(third() == 0);
        }
        if (limiter != null) {
            limiter.offer(workspace, third() == 0);
        }
    }

    private void predict(Workspace workspace) {
        wiring.channels.inner.use(workspace.traces(wiring.channels.inner.length()));
        // Subcell members read their neighbours' old states, so they go first and change nothing yet.
        for (GridMember member : gridMembers) {
            member.predict(workspace, stepLength, third());
        }
        for (GridMember member : gridMembers) {
            member.grid().finishStep(stepLength);
        }
        for (int n = 0; n < predicted.length; n++) {
            predicted[n] = subcellMembers
                    .get(n)
                    .predictSubcells(subcellMembers.get(n).element, workspace, stepLength, third());
        }
        for (int n = 0; n < predicted.length; n++) {
            workspace.recycle(subcellMembers.get(n).element.replaceState(predicted[n]));
        }
        for (Batch batch : batches) {
            batch.predict(workspace, stepLength, third());
        }
    }

    private void correct(Workspace workspace) {
        for (FaceTerm term : wiring.outerTerms) {
            term.apply(workspace, stepLength, third());
        }
        if (balance != null) {
            balance.subtractFrom(wiring.members);
        }
        if (limiter != null) {
            limiter.judge(workspace);
        }
    }

    private void finishStep(Workspace workspace) {
        step++;
        if (balance != null) {
            balance.finish(wiring.members, workspace);
        }
        if (!ofEquilibrium) {
            settle(workspace, startTime + stepLength * (double) (stepsPerCoarseStep - (lastStep - step)));
        }
    }

    private void settle(Workspace workspace, double time) {
        for (Member member : wiring.members) {
            Element element = member.element;
            double stable = element.isInBlocks()
                    ? workspace.settler().settleBlocks(element, time, step == lastStep)
                    : workspace.settler().settle(element.resolved(), time);
            stableStep = Math.min(stableStep, stable);
            if (element.isLimited()) {
                Projections.conversion(workspace.method(), Representation.AVERAGES, Representation.NODES)
                        .set(element.resolved().state(), 0, element.state(), 0, workspace.scratch());
            }
        }
        repairs += workspace.settler().takeRepairs();
    }
}
