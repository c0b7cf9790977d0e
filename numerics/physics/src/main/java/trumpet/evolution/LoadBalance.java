package trumpet.evolution;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import trumpet.scheme.mesh.Patch;

/** Divides the patches among nodes along the Hilbert curve. */
public final class LoadBalance {
    private LoadBalance() {}

    /**
     * The node of each patch, by its id. Each level is divided separately, because while one level steps the others
     * mostly wait. If a node gets too much or too little of one level, the next level makes up for it.
     */
    public static Map<Integer, Integer> of(CostEstimate estimate, int[] threads) {
        List<Patch> patches = estimate.mesh().patches();
        Map<Integer, Integer> owners = new HashMap<>();
        double[] credit = new double[threads.length];
        double allThreads = Arrays.stream(threads).sum();
        Map<Integer, List<Patch>> levels = new TreeMap<>(Comparator.reverseOrder());
        patches.forEach(patch -> levels.computeIfAbsent(patch.level(), level -> new ArrayList<>())
                .add(patch));
        for (List<Patch> level : levels.values()) {
            double total = level.stream().mapToDouble(estimate::cost).sum();
            Arrays.setAll(credit, node -> credit[node] + total * threads[node] / allThreads);
            int node = 0;
            double due = credit[0];
            for (Patch patch : level) {
                double cost = estimate.cost(patch);
                while (due < cost / 2 && node + 1 < threads.length) {
                    node++;
                    due += credit[node];
                }
                owners.put(patch.id(), node);
                credit[node] -= cost;
                due -= cost;
            }
        }
        return owners;
    }
}
