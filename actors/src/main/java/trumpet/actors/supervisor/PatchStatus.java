package trumpet.actors.supervisor;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import trumpet.actors.RunOutput;
import trumpet.proto.Wire;
import trumpet.scheme.mesh.Mesh;
import trumpet.scheme.mesh.Patch;

/** The latest news of each patch, by its id, for the dashboard and the watchdog. */
final class PatchStatus {
    private final Map<Wire.NodeId, Wire.Waits> waitsByNode = new HashMap<>();
    private Map<Integer, Integer> troubled = Map.of();

    void setWaits(Wire.NodeId node, Wire.Waits waits) {
        waitsByNode.put(node, waits);
    }

    void setTroubled(Map<Integer, Integer> byPatch) {
        troubled = byPatch;
    }

    /** Users number the patches in the mesh's order. Each has at least reached the last complete step. */
    List<RunOutput.PatchState> of(Mesh mesh, Map<Integer, Integer> owners, long step) {
        List<Patch> patches = mesh.patches();
        Map<Integer, Integer> numbers = new HashMap<>();
        patches.forEach(patch -> numbers.put(patch.id(), numbers.size()));
        Map<Integer, Wire.Waits.Wait> recent = new HashMap<>();
        waitsByNode.values().stream()
                .flatMap(waits -> waits.getPatchesList().stream())
                .filter(wait -> wait.getProgress() >= (double) step)
                .forEach(wait -> recent.put(wait.getPatch(), wait));
        List<RunOutput.PatchState> states = new ArrayList<>();
        for (Patch patch : patches) {
            Wire.Waits.Wait wait = recent.getOrDefault(patch.id(), Wire.Waits.Wait.getDefaultInstance());
            states.add(new RunOutput.PatchState(
                    requireNonNull(owners.get(patch.id())),
                    Math.max((double) step, wait.getProgress()),
                    wait.getAwaitedList().stream()
                            .map(numbers::get)
                            .filter(Objects::nonNull)
                            .toList(),
                    troubled.getOrDefault(patch.id(), 0)));
        }
        return states;
    }
}
