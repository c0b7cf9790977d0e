package trumpet.actors.node;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import org.apache.pekko.actor.typed.ActorRef;
import org.apache.pekko.actor.typed.Behavior;
import org.apache.pekko.actor.typed.DispatcherSelector;
import org.apache.pekko.actor.typed.PostStop;
import org.apache.pekko.actor.typed.javadsl.AbstractBehavior;
import org.apache.pekko.actor.typed.javadsl.ActorContext;
import org.apache.pekko.actor.typed.javadsl.Behaviors;
import org.apache.pekko.actor.typed.javadsl.Receive;
import org.jspecify.annotations.Nullable;
import trumpet.actors.cluster.PekkoSettings;
import trumpet.actors.codec.MeshCodec;
import trumpet.actors.codec.WireCodec;
import trumpet.actors.storage.CheckpointStore;
import trumpet.actors.storage.PartFile;
import trumpet.evolution.PatchWorker;
import trumpet.evolution.Simulation;
import trumpet.evolution.StepOrder;
import trumpet.evolution.Task;
import trumpet.proto.Stored;
import trumpet.proto.Wire;
import trumpet.scheme.element.Element;
import trumpet.scheme.mesh.Cell;
import trumpet.scheme.mesh.Mesh;
import trumpet.scheme.mesh.Patch;

/**
 * The patch actors of one node in one generation: it makes them, passes them orders and messages, and remakes them on a
 * new mesh.
 */
final class PatchManager extends AbstractBehavior<PatchManager.Message> {
    sealed interface Message {}

    record Mail(Wire.Envelope envelope) implements Message {}

    /** The elements stay the patch's. The patch manager touches them only in a regrid, when every patch is idle. */
    record Built(List<Element> elements, double stableStep) implements Message {}

    record Observed(Wire.Observation observation, Stored.@Nullable Extent extent) implements Message {}

    private interface Builder {
        PatchWorker build(Simulation.Layout layout, Patch patch) throws IOException;
    }

    private final NodeAssignment share;
    private final Simulation simulation;
    private final CheckpointStore store;
    private final Deque<StepReplies> openSteps = new ArrayDeque<>();
    private final List<Element> elements = new ArrayList<>();
    private Wire.Distribution distribution;
    private Simulation.Layout layout;
    private Mesh oldMesh;
    private Routes routes;
    private Migration migration = new Migration();
    private int unbuilt;
    private double stableStep;

    static Behavior<Message> create(NodeAssignment share) {
        return Behaviors.setup(context -> {
            try {
                return new PatchManager(context, share);
            } catch (RuntimeException | Error e) {
                share.reportFailure(e, "the start of a node");
                return Behaviors.stopped();
            }
        });
    }

    private PatchManager(ActorContext<Message> context, NodeAssignment share) {
        super(context);
        this.share = share;
        simulation = share.host().plan(share.request()).simulation();
        store = new CheckpointStore(share.request().directory());
        distribution = share.assignment().getDistribution();
        layout = simulation.layout(MeshCodec.decode(distribution.getMesh()));
        oldMesh = layout.mesh();
        routes = spawn(distribution.getFromInitialData() ? this::fromInitialData : this::fromCheckpoint);
    }

    private PatchWorker fromInitialData(Simulation.Layout on, Patch patch) {
        return PatchWorker.initial(simulation, on, patch);
    }

    private PatchWorker fromCheckpoint(Simulation.Layout on, Patch patch) throws IOException {
        Wire.Assignment assignment = share.assignment();
        Stored.Elements stored =
                PartFile.read(store.path(assignment.getCheckpoint()), assignment.getExtents(patch.id()));
        return new PatchWorker(
                simulation,
                on,
                patch,
                MeshCodec.decode(stored, simulation.method(), assignment.getStoredRowsList()),
                assignment.getDistribution().getStep());
    }

    private Routes spawn(Builder builder) {
        Routes next = new Routes(share, distribution.getOwnersList());
        PatchActor.Surroundings around = new PatchActor.Surroundings(
                share, simulation.method(), next, getContext().getSelf());
        Simulation.Layout on = layout;
        int self = share.index();
        for (Patch patch : on.mesh().patches()) {
            if (distribution.getOwners(patch.id()) == self) {
                ActorRef<PatchActor.Message> actor =
                        getContext().spawnAnonymous(PatchActor.create(around, patch), PekkoSettings.COMPUTE);
                next.add(patch.id(), actor);
                actor.tell(new PatchActor.Build(() -> builder.build(on, patch)));
            }
        }
        unbuilt = next.localActors().size();
        stableStep = Double.POSITIVE_INFINITY;
        reportIfReady();
        return next;
    }

    @Override
    public Receive<Message> createReceive() {
        return newReceiveBuilder()
                .onAnyMessage(message -> {
                    try {
                        handle(message);
                    } catch (IOException | RuntimeException | Error e) {
                        share.reportFailure(
                                e, e instanceof IOException ? "a checkpoint" : "the exchange between nodes");
                    }
                    return this;
                })
                .onSignal(PostStop.class, stop -> {
                    for (StepReplies replies : openSteps) {
                        if (replies.part != null) {
                            replies.part.close();
                        }
                    }
                    return this;
                })
                .build();
    }

    private void handle(Message message) throws IOException {
        if (message instanceof Mail mail) {
            read(mail.envelope());
        } else if (message instanceof Built built) {
            elements.addAll(built.elements());
            stableStep = Math.min(stableStep, built.stableStep());
            unbuilt--;
            reportIfReady();
        } else if (message instanceof Observed observed) {
            openSteps.stream()
                    .filter(replies -> replies.step == observed.observation().getStep())
                    .findFirst()
                    .orElseThrow()
                    .add(observed);
            reportCompleteSteps();
        }
    }

    private void read(Wire.Envelope envelope) throws IOException {
        switch (envelope.getContentCase()) {
            case BOUNDARY_DATA -> routes.send(WireCodec.decode(envelope.getBoundaryData()));
            case ORDER -> order(WireCodec.decode(envelope.getOrder()));
            case REGRID -> regrid(envelope.getRegrid());
            case HANDOVER -> {
                migration.add(MeshCodec.decode(envelope.getHandover(), simulation.method()));
                rebuildIfComplete();
            }
            case INQUIRY -> share.tellSupervisor(Wire.Envelope.newBuilder().setWaits(routes.waits()));
            default ->
                throw new IllegalArgumentException(
                        "A patch manager cannot read an envelope of kind " + envelope.getContentCase());
        }
    }

    private void order(StepOrder order) throws IOException {
        boolean saves = order.has(Task.CHECKPOINT) && !routes.localActors().isEmpty();
        PartFile part = saves
                ? new PartFile(store.path(CheckpointStore.name(order.step(), share.generation())), share.index())
                : null;
        openSteps.add(new StepReplies(order.step(), part));
        PatchActor.Order message = new PatchActor.Order(order, part);
        routes.localActors().forEach(actor -> actor.tell(message));
        reportCompleteSteps();
    }

    private void regrid(Wire.Distribution next) {
        getContext().getLog().debug("regrid at step {}", next.getStep());
        routes.localActors().forEach(getContext()::stop);
        oldMesh = layout.mesh();
        distribution = next;
        layout = simulation.layout(MeshCodec.decode(next.getMesh()));
        List<Element> held = List.copyOf(elements);
        elements.clear();
        if (next.getFromInitialData()) {
            routes = spawn(this::fromInitialData);
        } else {
            migration.begin(share, simulation.method(), oldMesh, layout.mesh(), next.getOwnersList(), held);
            rebuildIfComplete();
        }
    }

    private void rebuildIfComplete() {
        if (migration.isComplete()) {
            Map<Cell, Element> sources = migration.sources();
            Mesh old = oldMesh;
            long step = distribution.getStep();
            migration = new Migration();
            routes = spawn((on, patch) -> PatchWorker.regridded(simulation, on, patch, old, sources, step));
        }
    }

    private void reportIfReady() {
        if (unbuilt == 0) {
            share.tellSupervisor(Wire.Envelope.newBuilder().setReady(stableStep));
        }
    }

    private void reportCompleteSteps() {
        while (!openSteps.isEmpty()
                && openSteps.getFirst().observations.getPatchesCount()
                        == routes.localActors().size()) {
            openSteps
                    .removeFirst()
                    .report(share, getContext().getSystem().dispatchers().lookup(DispatcherSelector.blocking()));
        }
    }
}
