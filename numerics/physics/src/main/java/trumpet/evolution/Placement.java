package trumpet.evolution;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.pcollections.HashTreePMap;
import org.pcollections.PMap;
import trumpet.scheme.mesh.Cell;
import trumpet.scheme.mesh.Mesh;
import trumpet.scheme.mesh.MeshUpdate;
import trumpet.scheme.mesh.Patch;

/**
 * The node of each patch, as the mesh changes. Patches stay where they are, and new ones go where their data is. All
 * are divided anew only once the imbalance has cost as much as that would, which is taken to be one coarse step.
 */
public final class Placement {
    private final Problem problem;
    private final int[] threads;

    /** By level, the cost of each node's patches. */
    private final Map<Integer, double[]> loads = new TreeMap<>();

    private PMap<Integer, Integer> owners = HashTreePMap.empty();

    /** The {@link #slowdown} right after the last division, which cannot be improved on. */
    private double leastSlowdown;

    private double lostSteps;

    public Placement(Problem problem, Mesh mesh, int[] threads) {
        this.problem = problem;
        this.threads = threads;
        rebalance(mesh);
    }

    /** The node of each patch, by its id. The map is immutable. */
    public Map<Integer, Integer> owners() {
        return owners;
    }

    /** Places the patches that an update creates, and returns their nodes. */
    public Map<Integer, Integer> follow(MeshUpdate update) {
        Map<Integer, Integer> created = new HashMap<>();
        for (Patch patch : update.built().values()) {
            if (!owners.containsKey(patch.id())) {
                Cell source = update.before().leavesAt(patch.cells().get(0)).get(0);
                created.put(patch.id(), ownerOf(update.before().patchOf(source)));
            }
        }
        addLoads(update.before(), update.retired().values(), -1);
        owners = owners.minusAll(update.retired().keySet().stream()
                        .filter(id -> !update.built().containsKey(id))
                        .toList())
                .plusAll(created);
        addLoads(update.after(), update.built().values(), 1);
        return created;
    }

    /** Counts the time that is lost in this many coarse steps, and says whether it now pays to rebalance. */
    public boolean paysToRebalanceAfter(long steps) {
        lostSteps += (double) steps * Math.max(0, slowdown() / leastSlowdown - 1);
        return lostSteps >= 1;
    }

    /** Divides all patches anew, and returns the new nodes of those that move. */
    public Map<Integer, Integer> rebalance(Mesh mesh) {
        Map<Integer, Integer> moved = LoadBalance.of(new CostEstimate(problem, mesh), threads);
        moved.entrySet().removeIf(patch -> patch.getValue().equals(owners.get(patch.getKey())));
        owners = owners.plusAll(moved);
        loads.clear();
        addLoads(mesh, mesh.patches(), 1);
        leastSlowdown = slowdown();
        lostSteps = 0;
        return moved;
    }

    private int ownerOf(int patch) {
        return requireNonNull(owners.get(patch));
    }

    private void addLoads(Mesh mesh, Collection<Patch> patches, int sign) {
        CostEstimate estimate = new CostEstimate(problem, mesh);
        for (Patch patch : patches) {
            double[] load = loads.computeIfAbsent(patch.level(), level -> new double[threads.length]);
            load[ownerOf(patch.id())] += sign * estimate.cost(patch);
        }
    }

    /** The time of a coarse step in which each level waits for its slowest node, over that with a perfect balance. */
    private double slowdown() {
        double slowest = 0;
        double total = 0;
        for (double[] load : loads.values()) {
            slowest += IntStream.range(0, threads.length)
                    .mapToDouble(node -> load[node] / threads[node])
                    .max()
                    .orElseThrow();
            total += Arrays.stream(load).sum();
        }
        return slowest * Arrays.stream(threads).sum() / total;
    }
}
