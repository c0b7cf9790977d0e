package trumpet.actors.supervisor;

import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.apache.pekko.actor.typed.ActorRef;
import org.jspecify.annotations.Nullable;
import trumpet.actors.RunOutput;
import trumpet.actors.RunPlan;
import trumpet.actors.RunRequest;
import trumpet.actors.codec.MeshCodec;
import trumpet.actors.codec.StateCodec;
import trumpet.actors.codec.WireCodec;
import trumpet.actors.storage.CheckpointStore;
import trumpet.actors.storage.Fence;
import trumpet.evolution.PatchWorker;
import trumpet.evolution.Problem;
import trumpet.evolution.RunState;
import trumpet.evolution.Snapshot;
import trumpet.evolution.StepControl;
import trumpet.evolution.StepOrder;
import trumpet.evolution.Task;
import trumpet.evolution.amr.MeshPlanner;
import trumpet.proto.Stored;
import trumpet.proto.Wire;
import trumpet.scheme.mesh.Mesh;
import trumpet.scheme.mesh.MeshPlan;

/**
 * One stretch of a run on a fixed set of nodes, from initial data or a checkpoint. It lives inside the run supervisor.
 */
final class Generation {
    /** The actors that write for a generation. */
    record Writers(ActorRef<OutputWriter.Job> outputWriter, ActorRef<CheckpointSupervisor.Message> checkpoints) {}

    /** Orders are held back while the disk lags this far behind. */
    private static final int MOST_PENDING_WRITES = 256;

    private static final int MOST_PENDING_CHECKPOINTS = 2;

    final WorkerNodes workers;
    final Optional<String> origin;

    private final RunPlan plan;
    private final Problem problem;
    private final Fence fence;
    private final Writers writers;
    private final StepControl stepControl;
    private final double earlierSeconds;
    private final Map<Integer, PatchWorker.PatchProgress> progressByPatch = new HashMap<>();
    private Mesh mesh;
    private List<Integer> owners = List.of();
    private int unreadyNodes;
    private double stableStepOfNewElements;
    private int pendingWrites;
    private int pendingCheckpoints;
    private long savedStep;
    private long lastCheckpointNanos = System.nanoTime();
    private long steppingSinceNanos;
    private double seconds;
    private boolean rewound;
    private boolean windingDown;
    private boolean closingOrdered;
    private @Nullable Snapshot closing;

    Generation(
            RunRequest request,
            RunPlan plan,
            Fence fence,
            WorkerNodes workers,
            Writers writers,
            Optional<CheckpointStore.Checkpoint> start,
            List<Integer> storedRows) {
        this.plan = plan;
        this.fence = fence;
        this.workers = workers;
        this.writers = writers;
        problem = plan.simulation().problem();
        origin = start.map(CheckpointStore.Checkpoint::name);
        Optional<Stored.Manifest> manifest = start.map(CheckpointStore.Checkpoint::manifest);
        MeshPlanner planner = problem.meshPlanner(workers.mostElements(problem));
        RunState state =
                manifest.map(saved -> StateCodec.decode(saved.getState())).orElseGet(() -> RunState.initial(problem));
        mesh = new Mesh(
                problem.domain(),
                manifest.map(saved -> MeshCodec.decode(saved.getMesh())).orElseGet(planner::initial));
        stepControl = new StepControl(plan.simulation(), planner, mesh, state);
        earlierSeconds = manifest.map(Stored.Manifest::getEvolveSeconds).orElse(0.0);
        savedStep = start.isPresent() ? state.step() : -1;
        workers.tellAll(Wire.Envelope.newBuilder()
                .setAssignment(Wire.Assignment.newBuilder()
                        .setRequest(WireCodec.encode(request))
                        .addAllNodes(workers.ids())
                        .setDistribution(distribute())
                        .setCheckpoint(origin.orElse(""))
                        .addAllStoredRows(storedRows)
                        .addAllExtents(
                                manifest.map(Stored.Manifest::getExtentsList).orElse(List.of()))));
    }

    /** A patch that has not been heard of since the last complete step is at least there. */
    RunOutput.Progress progress(KnownNodes knownNodes) {
        PatchWorker.PatchProgress least =
                new PatchWorker.PatchProgress((double) stepControl.state().step(), List.of(), 0);
        List<PatchWorker.PatchProgress> patches = mesh.patches().stream()
                .map(patch -> progressByPatch.getOrDefault(patch.id(), least))
                .map(heard -> heard.progress() < least.progress()
                        ? new PatchWorker.PatchProgress(least.progress(), List.of(), heard.limited())
                        : heard)
                .toList();
        return new RunOutput.Progress(
                stepControl.state(),
                fence.recoveries(),
                earlierSeconds + seconds,
                knownNodes.vitals(workers.ids(), workers.transport().self()),
                mesh,
                owners,
                patches);
    }

    /** Shares out the present mesh. Nothing steps until every node has built its part. */
    private Wire.Distribution distribute() {
        Wire.Distribution distribution = workers.distribute(problem, mesh, stepControl.state());
        owners = distribution.getOwnersList();
        unreadyNodes = workers.nodes().size();
        stableStepOfNewElements = Double.POSITIVE_INFINITY;
        progressByPatch.clear();
        return distribution;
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

    void read(Wire.Envelope envelope) {
        switch (envelope.getContentCase()) {
            case READY -> nodeReady(envelope.getReady());
            case WAITS -> hear(envelope.getWaits());
            case OBSERVATIONS ->
                envelope.getObservations()
                        .getPatchesList()
                        .forEach(patch -> stepControl.record(WireCodec.decode(patch)));
            case PART -> writers.checkpoints().tell(new CheckpointSupervisor.Written(envelope.getPart()));
            default ->
                throw new IllegalArgumentException(
                        "A generation cannot read an envelope of kind " + envelope.getContentCase());
        }
        for (Optional<Snapshot> next = stepControl.poll(); next.isPresent(); next = stepControl.poll()) {
            keep(next.get());
        }
        proceed();
    }

    /** Answers that come while the mesh changes may be of the old one. */
    private void hear(Wire.Waits waits) {
        if (unreadyNodes == 0) {
            waits.getPatchesList()
                    .forEach(wait -> progressByPatch.put(
                            wait.getPatch(),
                            new PatchWorker.PatchProgress(
                                    wait.getProgress(), wait.getAwaitedList(), wait.getLimited())));
        }
    }

    void write(OutputWriter.Job job) {
        pendingWrites++;
        writers.outputWriter().tell(job);
    }

    /** A writer has finished a checkpoint, or else a piece of output. */
    void saved(boolean checkpoint) {
        if (checkpoint) {
            pendingCheckpoints--;
        } else {
            pendingWrites--;
        }
        proceed();
    }

    /** The output is cut back only when every patch has found its record sound. */
    private void nodeReady(double stableStep) {
        stableStepOfNewElements = Math.min(stableStepOfNewElements, stableStep);
        if (--unreadyNodes > 0) {
            return;
        }
        if (rewound) {
            stepControl.regridded(mesh, stableStepOfNewElements);
            return;
        }
        rewound = true;
        RunState state = stepControl.state();
        String news = String.format(Locale.ROOT, "stepping from t = %.3f%s", state.time(), workers.description());
        write(output -> {
            output.rewind(state, fence);
            output.notice(news);
        });
    }

    private void keep(Snapshot snapshot) {
        StepOrder order = snapshot.order();
        if (order.advances()) {
            seconds = (System.nanoTime() - steppingSinceNanos) / 1e9;
        }
        if (order.has(Task.DIGEST)) {
            closing = snapshot;
        } else {
            write(output -> output.write(snapshot));
        }
        if (order.has(Task.CHECKPOINT)) {
            Stored.Manifest manifest = Stored.Manifest.newBuilder()
                    .setState(StateCodec.encode(snapshot.state()))
                    .setMesh(MeshCodec.encode(mesh.plan()))
                    .setEvolveSeconds(earlierSeconds + seconds)
                    .build();
            CheckpointSupervisor.Begin begin =
                    new CheckpointSupervisor.Begin(manifest, mesh.patches().size());
            write(output -> {
                output.sync();
                writers.checkpoints().tell(begin);
            });
        }
    }

    private void proceed() {
        RunState state = stepControl.state();
        if (unreadyNodes > 0 || closingOrdered) {
            return;
        }
        MeshPlan next = state.nextPlan();
        if (stepControl.hasReachedEnd() || (windingDown && state.hasStarted())) {
            if (stepControl.isIdle()) {
                closingOrdered = true;
                send(stepControl.closingOrder(savedStep != state.step()));
            }
        } else if (next != null) {
            mesh = new Mesh(problem.domain(), next);
            workers.tellAll(Wire.Envelope.newBuilder().setRegrid(distribute()));
        } else {
            orderSteps();
        }
    }

    private void orderSteps() {
        while (pendingWrites < MOST_PENDING_WRITES && pendingCheckpoints < MOST_PENDING_CHECKPOINTS) {
            boolean due =
                    Duration.ofNanos(System.nanoTime() - lastCheckpointNanos).compareTo(plan.checkpointInterval()) >= 0;
            Optional<StepOrder> order = stepControl.nextOrder(due);
            if (order.isEmpty()) {
                return;
            }
            send(order.get());
        }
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
        workers.tellAll(Wire.Envelope.newBuilder().setOrder(WireCodec.encode(order)));
    }
}
