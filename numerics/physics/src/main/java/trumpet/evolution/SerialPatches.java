package trumpet.evolution;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import trumpet.scheme.element.Element;
import trumpet.scheme.exchange.BoundaryData;
import trumpet.scheme.mesh.Cell;
import trumpet.scheme.mesh.Mesh;
import trumpet.scheme.mesh.MeshUpdate;
import trumpet.scheme.mesh.Patch;

/** All patches of a mesh, on one thread. */
public final class SerialPatches {
    private final Simulation simulation;
    private final Map<Integer, PatchWorker> workers = new HashMap<>();
    private Mesh mesh;

    /** Starts from the initial data. */
    public SerialPatches(Simulation simulation, Mesh mesh) {
        this.simulation = simulation;
        this.mesh = mesh;
        mesh.patches().forEach(patch -> workers.put(patch.id(), PatchWorker.initial(simulation, mesh, patch)));
    }

    public Mesh mesh() {
        return mesh;
    }

    public Stream<Element> elements() {
        return mesh.patches().stream().flatMap(patch -> worker(patch.id()).elements().stream());
    }

    private PatchWorker worker(int patch) {
        return requireNonNull(workers.get(patch));
    }

    /** Rebuilds the patches that an update names, and returns the longest stable step of the new elements. */
    public double regrid(MeshUpdate update, long step) {
        Map<Cell, Element> sources = new HashMap<>();
        for (int id : update.retired().keySet()) {
            requireNonNull(workers.remove(id)).elements().forEach(element -> sources.put(element.cell(), element));
        }
        mesh = update.after();
        double stableStep = Double.POSITIVE_INFINITY;
        for (Patch patch : update.built().values()) {
            PatchWorker worker = PatchWorker.regridded(simulation, update, patch, sources, step);
            workers.put(patch.id(), worker);
            stableStep = Math.min(stableStep, worker.stableStepOfNewElements());
        }
        return stableStep;
    }

    /** Each patch advances as soon as it is sent boundary data, while that is still in the cache. */
    List<Observation> execute(StepOrder order) {
        List<Observation> observations = new ArrayList<>();
        Set<PatchWorker> unfinished = new HashSet<>();
        Deque<BoundaryData> inFlight = new ArrayDeque<>();
        Consumer<PatchWorker> advance = worker -> {
            if (unfinished.contains(worker) && worker.advance(inFlight::addAll)) {
                unfinished.remove(worker);
                observations.add(worker.observe(order));
            }
        };
        for (Patch patch : mesh.patches()) {
            PatchWorker worker = worker(patch.id());
            worker.begin(order);
            unfinished.add(worker);
            advance.accept(worker);
            while (!inFlight.isEmpty()) {
                BoundaryData boundaryData = inFlight.removeFirst();
                worker(boundaryData.to()).receive(boundaryData);
                advance.accept(worker(boundaryData.to()));
            }
        }
        if (!unfinished.isEmpty()) {
            throw new IllegalStateException(unfinished.size() + " patches wait for data that no neighbour sends");
        }
        return observations;
    }
}
