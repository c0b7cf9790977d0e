package trumpet.scheme.mesh;

import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/**
 * What a {@link MeshChange} does to the patches. Those in neither map have the same cells and neighbours as before.
 *
 * @param retired by id, the patches of the old mesh that give up their elements
 * @param built by id, the patches of the new mesh that are made from those elements
 */
public record MeshUpdate(Mesh before, Mesh after, SortedMap<Integer, Patch> retired, SortedMap<Integer, Patch> built) {
    /** Also rebuilds the chosen patches among those that would be kept. */
    public MeshUpdate alsoRebuilding(Predicate<Patch> chosen) {
        MeshUpdate wider = new MeshUpdate(before, after, new TreeMap<>(retired), new TreeMap<>(built));
        for (Patch patch : after.patches()) {
            if (chosen.test(patch) && wider.built.putIfAbsent(patch.id(), patch) == null) {
                wider.retired.put(patch.id(), patch);
            }
        }
        return wider;
    }

    /** The leaves of the old mesh from which a new patch takes its state. */
    public Set<Cell> sources(Patch patch) {
        return patch.cells().stream()
                .flatMap(cell -> before.leavesAt(cell).stream())
                .collect(Collectors.toSet());
    }
}
