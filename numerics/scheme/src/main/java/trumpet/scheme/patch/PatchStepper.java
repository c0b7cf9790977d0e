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
import trumpet.scheme.element.AlgebraicConstraints;
import trumpet.scheme.element.Element;
import trumpet.scheme.element.Projections;
import trumpet.scheme.element.Workspace;
import trumpet.scheme.exchange.BoundaryData;
import trumpet.scheme.exchange.Channel;
import trumpet.scheme.exchange.Connectivity;
import trumpet.scheme.exchange.FaceTerm;
import trumpet.scheme.exchange.GridElement;
import trumpet.scheme.exchange.PatchElement;
import trumpet.scheme.limiter.Limiter;
import trumpet.scheme.mesh.Mesh;
import trumpet.scheme.mesh.Patch;

/**
 * Advances one patch through the {@link Phase}s of its steps. Terms are added in a fixed order, so the result does not
 * depend on the order in which messages arrive.
 */
public final class PatchStepper {

    private final Patch patch;
    private final boolean ofEquilibrium;
    private final Connectivity connectivity;
    private final @Nullable Limiter limiter;
    private final @Nullable WellBalancing wellBalancing;
    private final @Nullable Agglomerate agglomerate;
    private final Channel[] incoming;
    private final Channel[] outgoing;
    private final List<PredictorBatch> batches;
    private final List<PatchElement> subcellElements;
    private final List<GridElement> gridElements;
    private final List<PatchElement> plainElements;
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
        connectivity = new Connectivity(
                mesh, patch, elements, safeguards.limiterTolerance().isPresent(), workspace);
        limiter = safeguards.limiterTolerance().isPresent() ? new Limiter(connectivity, workspace.method()) : null;
        wellBalancing = safeguards
                .equilibrium()
                .map(state -> new WellBalancing(mesh, patch, coarseSteps, state, workspace))
                .orElse(null);
        lastPhase = limiter == null ? Phase.CORRECT : Phase.CORRECT_FLUXES;
        connectivity.channels.seal();
        incoming = connectivity.channels.incoming();
        outgoing = connectivity.channels.outgoing();
        Predicate<PatchElement> onGrid = patchElement -> patchElement.element.representation() == Representation.POINTS;
        gridElements = connectivity.patchElements.stream()
                .filter(onGrid)
                .map(patchElement -> new GridElement(patchElement, workspace.method()))
                .toList();
        agglomerate = connectivity.agglomerated ? new Agglomerate(connectivity, elements) : null;
        plainElements = agglomerate != null
                ? List.of()
                : connectivity.patchElements.stream().filter(onGrid.negate()).toList();
        subcellElements = plainElements.stream()
                .filter(patchElement -> patchElement.element.representation().isSubcell())
                .toList();
        predicted = new double[subcellElements.size()][];
        batches = agglomerate != null ? List.of() : PredictorBatch.of(connectivity, workspace.method());
        stepsPerCoarseStep = workspace.method().substeps(patch.level());
        stepRatio = workspace.method().stepRatio(patch.level());
        step = coarseSteps * stepsPerCoarseStep;
        lastStep = step;
    }

    /**
     * The stepper with which {@link WellBalancing} advances the equilibrium. It has no limiter, and imposes no
     * algebraic constraints.
     */
    static PatchStepper ofEquilibrium(
            Mesh mesh, Patch patch, List<Element> elements, long coarseSteps, Workspace workspace) {
        return new PatchStepper(mesh, patch, elements, coarseSteps, workspace, true);
    }

    /** Lets {@link #advance} go on for one more step of the coarsest level, which starts at the given time. */
    public void begin(double time, double coarseStep) {
        startTime = time;
        allow(
                stepsPerCoarseStep,
                (wellBalancing == null ? coarseStep : WellBalancing.rounded(coarseStep)) / (double) stepsPerCoarseStep);
    }

    void allow(long steps, double length) {
        lastStep += steps;
        stepLength = length;
    }

    public void receive(BoundaryData boundaryData) {
        for (Channel channel :
                boundaryData.ofEquilibrium() ? requireNonNull(wellBalancing).stepper().incoming : incoming) {
            if (channel.peer == boundaryData.from() && channel.kind == boundaryData.kind()) {
                channel.accept(boundaryData);
                return;
            }
        }
        throw new IllegalStateException(
                "Patch " + patch.id() + " expects no " + boundaryData.kind() + " from patch " + boundaryData.from());
    }

    /**
     * Does all that the messages received so far allow, and says whether the coarse step is complete. It posts the
     * messages of each phase together.
     */
    public boolean advance(Workspace workspace, Consumer<List<BoundaryData>> post) {
        while (step < lastStep) {
            boolean balanced = wellBalancing == null || wellBalancing.advance(stepLength, workspace, post);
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

    /** Imposes the algebraic constraints on the initial data and finds its stable step, as the end of a step would. */
    public void constrainInitialData(Workspace workspace) {
        for (PatchElement patchElement : connectivity.patchElements) {
            impose(patchElement.element, workspace, step);
        }
    }

    /** The stable step, and the counts of troubled cells and repairs, since the last call. */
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

    /** The patches whose messages hold this one up. */
    public List<Integer> awaited() {
        List<Integer> peers = wellBalancing == null
                ? new ArrayList<>()
                : wellBalancing.stepper().awaited();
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
                if (channel.kind == BoundaryData.Kind.FACE_TERMS && third() == 0) {
                    Arrays.fill(data, 0);
                }
            }
        }
    }

    /** In each of its steps, a coarser patch hears of this one's state at the start, and its face terms at the end. */
    private void send(Consumer<List<BoundaryData>> post) {
        List<BoundaryData> messages = new ArrayList<>();
        for (Channel channel : outgoing) {
            boolean due = channel.levelStep >= 0 || third() == (phase == Phase.OFFER ? 0 : stepRatio - 1);
            if (channel.active && due && Phase.filling(channel, lastPhase) == phase) {
                messages.add(channel.boundaryData(patch.id(), ofEquilibrium, step));
            }
        }
        post.accept(messages);
    }

    private void work(Workspace workspace) {
        switch (phase) {
            case OFFER -> offer(workspace);
            case PREDICT -> predict(workspace);
            case CORRECT -> correct(workspace);
            case SHARE -> requireNonNull(limiter).share(workspace);
            case RECOMPUTE -> recomputed += requireNonNull(limiter).recompute(workspace, stepLength, third());
            case CORRECT_FLUXES -> requireNonNull(limiter).correctFluxes(workspace, stepLength, third());
        }
    }

    private void offer(Workspace workspace) {
        for (PatchElement patchElement : plainElements) {
            patchElement.offerState(workspace, third() == 0);
        }
        for (GridElement patchElement : gridElements) {
            patchElement.offerState(third() == 0);
        }
        if (limiter != null) {
            limiter.offer(workspace, third() == 0);
        }
    }

    private void predict(Workspace workspace) {
        connectivity.channels.inner.use(workspace.traces(connectivity.channels.inner.length()));
        // Subcells take ghosts from the old states of DG elements, and so go first.
        for (GridElement gridElement : gridElements) {
            gridElement.advance(workspace, stepLength, third());
            // Finite differences take no face terms, so their step ends here, while the data is in the cache.
            impose(gridElement.element(), workspace, step + 1);
        }
        gridElements.forEach(GridElement::release);
        for (int n = 0; n < predicted.length; n++) {
            predicted[n] = subcellElements
                    .get(n)
                    .predictSubcells(subcellElements.get(n).element, workspace, stepLength, third());
        }
        for (int n = 0; n < predicted.length; n++) {
            workspace.recycle(subcellElements.get(n).element.replaceState(predicted[n]));
        }
        for (PredictorBatch batch : batches) {
            batch.predict(workspace, stepLength, third());
        }
        if (agglomerate != null) {
            agglomerate.predict(workspace, stepLength);
        }
    }

    private void correct(Workspace workspace) {
        if (agglomerate != null) {
            agglomerate.correct(workspace, stepLength, third());
            return;
        }
        for (FaceTerm term : connectivity.outerTerms) {
            term.apply(workspace, stepLength, third());
        }
        if (wellBalancing != null) {
            wellBalancing.subtractFrom(connectivity.patchElements);
        }
        if (limiter != null) {
            limiter.judge(workspace);
        }
    }

    private void finishStep(Workspace workspace) {
        step++;
        if (agglomerate != null) {
            stableStep = Math.min(stableStep, agglomerate.finishStep(workspace, timeAfter(step), step == lastStep));
        }
        if (wellBalancing != null) {
            wellBalancing.finish(connectivity.patchElements, workspace);
        }
        if (!ofEquilibrium) {
            for (PatchElement patchElement : plainElements) {
                impose(patchElement.element, workspace, step);
            }
        }
    }

    private double timeAfter(long steps) {
        return startTime + stepLength * (double) (stepsPerCoarseStep - (lastStep - steps));
    }

    /** Imposes the algebraic constraints on an element that has taken this many steps. */
    private void impose(Element element, Workspace workspace, long steps) {
        AlgebraicConstraints constraints = workspace.algebraicConstraints();
        double time = timeAfter(steps);
        double stable = element.isInBlocks()
                ? constraints.imposeOnBlocks(element, time, steps == lastStep)
                : constraints.impose(element.resolved(), time);
        stableStep = Math.min(stableStep, stable);
        repairs += constraints.takeRepairs();
        if (element.isLimited()) {
            Projections.conversion(workspace.method(), Representation.AVERAGES, Representation.NODES)
                    .set(element.resolved().state(), 0, element.state(), 0, workspace.scratch());
        }
    }
}
