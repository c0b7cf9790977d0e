package trumpet.actors.node;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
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
import trumpet.actors.failure.Supervision;
import trumpet.actors.storage.CheckpointStore;
import trumpet.actors.storage.PartFile;
import trumpet.evolution.PatchWorker;
import trumpet.evolution.Simulation;
import trumpet.proto.Stored;
import trumpet.proto.Wire;
import trumpet.scheme.element.Element;
import trumpet.scheme.mesh.Mesh;
import trumpet.scheme.mesh.MeshUpdate;
import trumpet.scheme.mesh.Patch;

/**
 * The parent of one node's patch actors in one generation. It makes them, passes on orders and other nodes' boundary
 * data, and carries out the node's part of each regrid.
 */
final class PatchManager extends AbstractBehavior<PatchManager.Message> {
    sealed interface Message {}

    record Received(Wire.Envelope envelope) implements Message {}

    /** A patch is built. It tells the longest stable step of the elements that a regrid has made for it. */
    record Built(double stableStep) implements Message {}

    record Observed(long step, Wire.Observation observation, Stored.@Nullable Extent extent) implements Message {}

    /** A patch has taken its last step on the old mesh, and no longer touches its elements. */
    record Retired(int patch, List<Element> elements) implements Message {}

    /** The latest regrid. The next comes only when every node has reported that it is ready. */
    private record Regrid(MeshUpdate update, long step, boolean fromInitialData) {}

    private final NodeAssignment assignment;
    private final Simulation simulation;
    private final CheckpointStore store;
    private final Routes routes;
    private final LocalPatches patches;
    private final PatchActor.Surroundings surroundings;
    private final Migration migration = new Migration();

    /** Boundary data for new patches, from nodes that have heard of a regrid before this one. */
    private final List<Wire.BoundaryData> early = new ArrayList<>();

    /** Patches read it to name themselves when they fail. */
    private volatile Mesh mesh;

    private @Nullable Regrid regrid;

    /** The answers, {@link Built} and {@link Retired}, that must come before this node is ready. */
    private int awaited;

    private double stableStep = Double.POSITIVE_INFINITY;

    static Behavior<Message> create(NodeAssignment assignment) {
        return Supervision.of(
                Message.class,
                Behaviors.setup(context -> new PatchManager(context, assignment)),
                thrown -> assignment.reportFailure(
                        thrown, thrown instanceof IOException ? "a checkpoint" : "the patch manager of a node"));
    }

    private PatchManager(ActorContext<Message> context, NodeAssignment assignment) {
        super(context);
        context.setLoggerName(PatchManager.class);
        this.assignment = assignment;
        simulation = assignment.host().plan(assignment.request()).simulation();
        store = new CheckpointStore(assignment.request().directory());
        routes = new Routes(assignment);
        RegridClock regridClock = new RegridClock(assignment.threads());
        patches = new LocalPatches(
                assignment,
                store,
                regridClock,
                context.getSystem().dispatchers().lookup(DispatcherSelector.blocking()));
        Mesh first = new Mesh(
                simulation.problem().domain(),
                MeshCodec.decode(assignment.start().getMesh()));
        mesh = first;
        surroundings = new PatchActor.Surroundings(
                assignment, simulation.method(), routes, regridClock, this::nameOf, context.getSelf());
        routes.setOwners(assignment.start().getOwnersMap());
        for (Patch patch : owned(first.patches())) {
            spawn(patch, false);
            build(patch, () -> load(first, patch));
            awaited++;
        }
        reportIfReady();
    }

    /** A user knows a patch by its place in the mesh's order, as the dashboard has it. */
    private String nameOf(int id) {
        List<Patch> all = mesh.patches();
        return IntStream.range(0, all.size())
                .filter(n -> all.get(n).id() == id)
                .mapToObj(n -> "patch " + n + " of level " + all.get(n).level())
                .findFirst()
                .orElse("a patch of the last mesh");
    }

    private List<Patch> owned(Collection<Patch> some) {
        int self = assignment.index();
        return some.stream().filter(patch -> routes.ownerOf(patch.id()) == self).toList();
    }

    /** It runs on the patch's thread. The patches of a generation's first mesh have their order as their ids. */
    private PatchWorker load(Mesh first, Patch patch) throws IOException {
        Wire.Assignment start = assignment.start();
        if (start.getCheckpoint().isEmpty()) {
            return PatchWorker.initial(simulation, first, patch);
        }
        Stored.Elements stored = PartFile.read(store.path(start.getCheckpoint()), start.getExtents(patch.id()));
        List<Element> elements = MeshCodec.decode(stored, simulation.method(), start.getStoredRowsList());
        return new PatchWorker(simulation, first, patch, elements, start.getStep());
    }

    private void spawn(Patch patch, boolean forRegrid) {
        ActorRef<PatchActor.Message> actor = getContext()
                .spawnAnonymous(PatchActor.create(surroundings, patch.id(), forRegrid), PekkoSettings.COMPUTE);
        patches.add(patch.id(), actor);
        routes.addLocal(patch.id(), actor);
    }

    private void build(Patch patch, Callable<PatchWorker> builder) {
        patches.tell(patch.id(), new PatchActor.Build(builder));
        patches.release(patch.id());
    }

    @Override
    public Receive<Message> createReceive() {
        return newReceiveBuilder()
                .onMessage(Received.class, received -> read(received.envelope()))
                .onMessage(Built.class, built -> {
                    stableStep = Math.min(stableStep, built.stableStep());
                    awaited--;
                    return reportIfReady();
                })
                .onMessage(Retired.class, this::handOver)
                .onMessage(Observed.class, observed -> {
                    patches.record(observed);
                    return this;
                })
                .onSignal(PostStop.class, stop -> {
                    patches.closeFiles();
                    return this;
                })
                .build();
    }

    private Behavior<Message> read(Wire.Envelope envelope) throws IOException {
        switch (envelope.getContentCase()) {
            case BOUNDARIES -> envelope.getBoundaries().getDataList().forEach(this::deliver);
            case ORDER -> patches.order(WireCodec.decode(envelope.getOrder()));
            case HOLD -> patches.hold(envelope.getHold().getPatchesList());
            case REGRID -> regrid(envelope.getRegrid());
            case HANDOVER -> rebuild(migration.add(MeshCodec.decode(envelope.getHandover(), simulation.method())));
            case INQUIRY -> assignment.tellSupervisor(Wire.Envelope.newBuilder().setWaits(routes.waits()));
            default ->
                throw new IllegalArgumentException(
                        "A patch manager cannot read an envelope of kind " + envelope.getContentCase());
        }
        return this;
    }

    private void deliver(Wire.BoundaryData boundaryData) {
        if (routes.isLocal(boundaryData.getTo())) {
            routes.send(boundaryData.getCoarseStep(), List.of(WireCodec.decode(boundaryData)));
        } else {
            early.add(boundaryData);
        }
    }

    /** Patches may still be in the regrid's step. Each retires, or is released, when it gets to that command. */
    private void regrid(Wire.Regrid message) {
        forgetVanishedPatches();
        MeshUpdate update = updateOf(message);
        if (!update.built().isEmpty()) {
            getContext()
                    .getLog()
                    .debug(
                            "regrid at step {}: {} patches to build, {} held on this node",
                            message.getStep(),
                            update.built().size(),
                            patches.heldCount());
        }
        regrid = new Regrid(update, message.getStep(), message.getFromInitialData());
        mesh = update.after();
        routes.setOwners(message.getOwnersMap());
        List<Patch> built = owned(update.built().values());
        Set<Integer> builtIds = built.stream().map(Patch::id).collect(Collectors.toSet());
        for (int id : update.retired().keySet()) {
            if (patches.contains(id)) {
                patches.tell(id, new PatchActor.Retire());
                awaited++;
                if (!builtIds.contains(id)) {
                    patches.remove(id);
                }
            }
        }
        built.stream()
                .filter(patch -> !patches.contains(patch.id()))
                .forEach(patch -> spawn(patch, !message.getFromInitialData()));
        awaited += built.size();
        patches.meshChanged(builtIds);
        List<Wire.BoundaryData> waiting = List.copyOf(early);
        early.clear();
        waiting.forEach(this::deliver);
        if (message.getFromInitialData()) {
            built.forEach(patch -> build(patch, () -> PatchWorker.initial(simulation, update.after(), patch)));
        } else {
            rebuild(migration.expect(update, built));
        }
        reportIfReady();
    }

    /** A patch that only moves to another node is rebuilt there. */
    private MeshUpdate updateOf(Wire.Regrid message) {
        MeshUpdate update = simulation.update(mesh, WireCodec.decode(message), message.getFromInitialData());
        Set<Integer> placed = message.getOwnersMap().keySet();
        return update.built().keySet().containsAll(placed)
                ? update
                : update.alsoRebuilding(patch -> placed.contains(patch.id()));
    }

    /** Until the last regrid was complete, they could still be sent data of their last step. */
    private void forgetVanishedPatches() {
        if (regrid != null) {
            MeshUpdate last = regrid.update();
            last.retired().keySet().stream()
                    .filter(id -> !last.built().containsKey(id))
                    .forEach(routes::forgetOwner);
        }
    }

    private Behavior<Message> handOver(Retired retired) {
        if (!patches.contains(retired.patch())) {
            getContext().stop(routes.removeLocal(retired.patch()));
        }
        if (!requireNonNull(regrid).fromInitialData()) {
            Migration.destinations(retired.elements(), mesh, routes).forEach((node, elements) -> {
                if (node == assignment.index()) {
                    rebuild(migration.add(elements));
                } else {
                    Migration.send(elements, node, assignment, simulation.method());
                }
            });
        }
        awaited--;
        return reportIfReady();
    }

    private void rebuild(List<Migration.Complete> complete) {
        for (Migration.Complete one : complete) {
            Regrid current = requireNonNull(regrid);
            build(
                    one.patch(),
                    () -> PatchWorker.regridded(
                            simulation, current.update(), one.patch(), one.sources(), current.step()));
        }
    }

    private Behavior<Message> reportIfReady() {
        if (awaited == 0) {
            assignment.tellSupervisor(Wire.Envelope.newBuilder().setReady(stableStep));
            stableStep = Double.POSITIVE_INFINITY;
        }
        return this;
    }
}
