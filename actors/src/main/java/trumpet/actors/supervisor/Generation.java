package trumpet.actors.supervisor;

import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import trumpet.actors.RunOutput;
import trumpet.actors.RunPlan;
import trumpet.actors.codec.WireCodec;
import trumpet.actors.storage.Fence;
import trumpet.evolution.Problem;
import trumpet.evolution.RunState;
import trumpet.evolution.Snapshot;
import trumpet.evolution.StepControl;
import trumpet.evolution.StepOrder;
import trumpet.evolution.Task;
import trumpet.physics.diagnostics.Counts;
import trumpet.physics.holes.Holes;
import trumpet.proto.Wire;
import trumpet.scheme.mesh.Mesh;

/**
 * One stretch of a run on a fixed set of nodes, from initial data or a checkpoint. It lives inside the run supervisor,
 * orders the steps, and leaves all slow work to its {@link Supervisors}.
 */
final class Generation {
    /** A step that has been ordered, and what is known of it so far. */
    private static final class OpenStep {
        final StepOrder order;
        final List<Wire.Observation> patches = new ArrayList<>();
        int answeredNodes;

        /** Whether the supervisors have been told of it. */
        boolean announced;

        @Nullable
        Holes holes;

        OpenStep(StepOrder order) {
            this.order = order;
        }
    }

    /** Orders are held back while the diagnostics or the disk lag this far behind. */
    private static final int MOST_PENDING_WRITES = 256;

    private static final int MOST_PENDING_CHECKPOINTS = 2;

    final WorkerNodes workers;
    final Optional<String> origin;

    private final RunPlan plan;
    private final Fence fence;
    private final Supervisors supervisors;
    private final StepControl stepControl;
    private final Regrids regrids;
    private final Deque<OpenStep> openSteps = new ArrayDeque<>();
    private final PatchStatus patchStatus = new PatchStatus();
    private final double earlierSeconds;

    /** That of the last complete step, or of the regrid after it once that is done. */
    private Mesh mesh;

    private Map<Integer, Integer> owners;

    /** The mesh of the steps that are ordered now; null while a regrid is undecided. */
    private @Nullable Mesh plannedMesh;

    private int unreadyNodes;
    private int pendingWrites;
    private int pendingCheckpoints;
    private long savedStep;
    private long lastCheckpointNanos = System.nanoTime();
    private long steppingSinceNanos;
    private double seconds;
    private double regridSeconds;
    private boolean windingDown;
    private boolean closingOrdered;
    private @Nullable Snapshot closing;

    Generation(
            RunPlan plan,
            Fence fence,
            WorkerNodes workers,
            Supervisors supervisors,
            StartingPoint start,
            Map<Integer, Integer> owners,
            boolean trustsForecasts) {
        this.plan = plan;
        this.fence = fence;
        this.workers = workers;
        this.supervisors = supervisors;
        this.owners = owners;
        origin = start.checkpoint();
        mesh = start.mesh();
        plannedMesh = start.state().nextPlan() == null ? mesh : null;
        Problem problem = plan.simulation().problem();
        stepControl = new StepControl(
                problem,
                start.state(),
                problem.meshPlanner(workers.mostElements(problem)).mayChange(mesh));
        unreadyNodes = workers.nodes().size();
        regrids = new Regrids(stepControl, unreadyNodes, workers::tellAll, trustsForecasts);
        earlierSeconds = start.manifest().getEvolveSeconds();
        regridSeconds = start.manifest().getRegridSeconds();
        savedStep = origin.isPresent() ? start.state().step() : -1;
    }

    RunOutput.Progress progress(KnownNodes knownNodes) {
        return new RunOutput.Progress(
                stepControl.state(),
                fence.recoveries(),
                earlierSeconds + seconds,
                regridSeconds,
                knownNodes.vitals(workers.ids(), workers.transport().self()),
                mesh,
                patchStatus.of(mesh, owners, stepControl.state().step()));
    }

    boolean hasReachedEnd() {
        return stepControl.hasReachedEnd();
    }

    /** Orders no further steps, and ends with a checkpoint. */
    void windDown() {
        windingDown = true;
        proceed();
    }

    /** The closing snapshot, once the generation is over and all of it is on disk. */
    Optional<Snapshot> result() {
        return pendingWrites + pendingCheckpoints == 0 ? Optional.ofNullable(closing) : Optional.empty();
    }

    void read(Wire.NodeId node, Wire.Envelope envelope) {
        switch (envelope.getContentCase()) {
            case READY -> nodeReady(envelope.getReady());
            case WAITS -> patchStatus.setWaits(node, envelope.getWaits());
            case OBSERVATIONS -> record(envelope.getObservations());
            case NEAR_HOLES -> supervisors.tracker().tell(new PunctureTracker.NearHoles(envelope.getNearHoles()));
            case PART -> supervisors.checkpoints().tell(new CheckpointSupervisor.Written(envelope.getPart()));
            default ->
                throw new IllegalArgumentException(
                        "A generation cannot read an envelope of kind " + envelope.getContentCase());
        }
        proceed();
    }

    void handle(GenerationEvent event) {
        if (event instanceof GenerationEvent.HolesFound found) {
            firstOpenStep(step -> step.holes == null).holes = found.holes();
        } else if (event instanceof GenerationEvent.RegridForecast forecast) {
            regrids.forecast(forecast);
        } else if (event instanceof GenerationEvent.RegridDecision decision) {
            regrids.decided(decision);
            plannedMesh = decision.mesh();
            addRegridSeconds(decision.seconds());
            announceSteps();
        } else if (event instanceof GenerationEvent.TroubledCells troubled) {
            patchStatus.setTroubled(troubled.byPatch());
        } else if (event instanceof GenerationEvent.Reduced reduced) {
            pendingWrites--;
            save(reduced.snapshot());
        } else if (event.equals(GenerationEvent.Saved.CHECKPOINT)) {
            pendingCheckpoints--;
        } else {
            pendingWrites--;
        }
        proceed();
    }

    void write(OutputWriter.Job job) {
        pendingWrites++;
        supervisors.outputWriter().tell(job);
    }

    private OpenStep firstOpenStep(Predicate<OpenStep> condition) {
        return openSteps.stream().filter(condition).findFirst().orElseThrow();
    }

    private void addRegridSeconds(double ofOneThread) {
        regridSeconds += ofOneThread / Arrays.stream(workers.threads()).sum();
    }

    /** At the start, the output is cut back only when every patch has found its checkpoint record sound. */
    private void nodeReady(double stableStep) {
        if (unreadyNodes == 0) {
            regrids.nodeReady(stableStep);
        } else if (--unreadyNodes == 0) {
            RunState state = stepControl.state();
            String news = String.format(Locale.ROOT, "stepping from t = %.3f%s", state.time(), workers.description());
            write(output -> {
                output.rewind(state, fence);
                output.notice(news);
            });
        }
    }

    private void record(Wire.Observations observations) {
        OpenStep step = firstOpenStep(open -> open.order.step() == observations.getStep());
        step.patches.addAll(observations.getPatchesList());
        addRegridSeconds(observations.getRegridSeconds());
        if (++step.answeredNodes == workers.nodes().size()) {
            Problem problem = plan.simulation().problem();
            boolean flagged =
                    step.order.has(Task.REGRID) && problem.refinement().indicator() != null;
            if (flagged) {
                supervisors.refinement().tell(new RefinementSupervisor.Flagged(step.patches));
            }
            if (LimiterSupervisor.isNeeded(problem)) {
                supervisors.limiter().tell(new LimiterSupervisor.Observed(step.patches, flagged));
            }
        }
    }

    /** Goes on until everything waits for a message. */
    private void proceed() {
        boolean changed = unreadyNodes == 0;
        while (changed) {
            changed = completeStep() || advanceRegrid() || orderStep();
        }
    }

    private boolean isEnding() {
        return stepControl.hasReachedEnd()
                || (windingDown && stepControl.state().hasStarted());
    }

    private boolean completeStep() {
        OpenStep step = openSteps.peekFirst();
        if (step == null || step.answeredNodes < workers.nodes().size() || step.holes == null) {
            return false;
        }
        StepOrder order = step.order;
        Optional<RunState> state;
        if (order.has(Task.CLOSING)) {
            state = Optional.of(stepControl.close());
        } else if (regrids.allowCompleting(order)) {
            state = stepControl.complete(
                    step.patches.stream()
                            .mapToDouble(Wire.Observation::getStableStep)
                            .min()
                            .orElseThrow(),
                    step.patches.stream().map(WireCodec::counts).reduce(Counts.NONE, Counts::plus),
                    step.holes,
                    regrids.completed(order));
        } else {
            return false;
        }
        openSteps.removeFirst();
        if (order.advances()) {
            seconds = (System.nanoTime() - steppingSinceNanos) / 1e9;
        }
        if (state.isPresent()) {
            pendingWrites++;
            supervisors.diagnostics().tell(new DiagnosticsSupervisor.Complete(order, state.get(), mesh, step.patches));
        }
        return true;
    }

    private boolean advanceRegrid() {
        Optional<GenerationEvent.RegridDecision> done = regrids.advance(!isEnding());
        done.ifPresent(decision -> {
            mesh = decision.mesh();
            owners = decision.owners();
        });
        return done.isPresent();
    }

    private boolean orderStep() {
        Optional<StepOrder> order = Optional.empty();
        if (isEnding()) {
            if (!closingOrdered && stepControl.isIdle() && !regrids.isUnderWay()) {
                closingOrdered = true;
                order = Optional.of(stepControl.closingOrder(
                        savedStep != stepControl.state().step()));
            }
        } else if (pendingWrites < MOST_PENDING_WRITES && pendingCheckpoints < MOST_PENDING_CHECKPOINTS) {
            order = stepControl.nextOrder(
                    Duration.ofNanos(System.nanoTime() - lastCheckpointNanos).compareTo(plan.checkpointInterval())
                            >= 0);
        }
        order.ifPresent(this::send);
        return order.isPresent();
    }

    private void send(StepOrder order) {
        if (order.advances() && steppingSinceNanos == 0) {
            steppingSinceNanos = System.nanoTime();
        }
        if (order.has(Task.CHECKPOINT)) {
            pendingCheckpoints++;
            savedStep = order.step();
            lastCheckpointNanos = System.nanoTime();
        }
        if (order.has(Task.REGRID)) {
            regrids.due(order);
        }
        OpenStep step = new OpenStep(order);
        openSteps.add(step);
        if (order.has(Task.CLOSING)) {
            step.announced = true;
            step.holes = stepControl.state().holes();
        }
        announceSteps();
        workers.tellAll(Wire.Envelope.newBuilder().setOrder(WireCodec.encode(order)));
    }

    /** Tells the supervisors of each order once its mesh is known. */
    private void announceSteps() {
        for (OpenStep step : openSteps) {
            Mesh itsMesh = plannedMesh;
            if (!step.announced && itsMesh != null) {
                step.announced = true;
                if (step.order.has(Task.REGRID)) {
                    plannedMesh = null;
                    supervisors.refinement().tell(new RefinementSupervisor.Due(step.order));
                }
                supervisors.tracker().tell(new PunctureTracker.Ordered(step.order, itsMesh));
            }
        }
    }

    private void save(Snapshot snapshot) {
        if (snapshot.order().has(Task.CLOSING)) {
            closing = snapshot;
        } else {
            write(output -> output.write(snapshot));
        }
        if (snapshot.order().has(Task.CHECKPOINT)) {
            CheckpointSupervisor.Begin begin = new CheckpointSupervisor.Begin(
                    snapshot.state(), snapshot.mesh(), earlierSeconds + seconds, regridSeconds);
            write(output -> {
                output.sync();
                supervisors.checkpoints().tell(begin);
            });
        }
    }
}
