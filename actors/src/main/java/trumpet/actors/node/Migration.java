package trumpet.actors.node;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import trumpet.actors.codec.MeshCodec;
import trumpet.evolution.amr.MeshOverlap;
import trumpet.proto.Wire;
import trumpet.scheme.Method;
import trumpet.scheme.element.Element;
import trumpet.scheme.mesh.Cell;
import trumpet.scheme.mesh.Mesh;

/** The elements of an old mesh on their way to the nodes whose new patches are made from them. */
final class Migration {
    /** Keeps envelopes, and the copies made of them, small. */
    private static final int ELEMENTS_PER_ENVELOPE = 32;

    private final Map<Cell, Element> sources = new HashMap<>();
    private final Set<Cell> needed = new HashSet<>();
    private boolean begun;

    /** Sends what other nodes need. Theirs may arrive before or after. */
    void begin(NodeAssignment share, Method method, Mesh old, Mesh next, List<Integer> owners, List<Element> held) {
        begun = true;
        int self = share.index();
        next.patches().stream()
                .filter(patch -> owners.get(patch.id()) == self)
                .flatMap(patch -> patch.cells().stream())
                .forEach(cell -> needed.addAll(MeshOverlap.leavesAt(old, cell)));
        Map<Integer, List<Element>> byNode = new TreeMap<>();
        for (Element element : held) {
            MeshOverlap.leavesAt(next, element.cell()).stream()
                    .map(cell -> owners.get(next.patchOf(cell)))
                    .distinct()
                    .forEach(node ->
                            byNode.computeIfAbsent(node, n -> new ArrayList<>()).add(element));
        }
        add(byNode.getOrDefault(self, List.of()));
        byNode.remove(self);
        byNode.forEach((node, elements) -> {
            for (int first = 0; first < elements.size(); first += ELEMENTS_PER_ENVELOPE) {
                List<Element> some = elements.subList(first, Math.min(elements.size(), first + ELEMENTS_PER_ENVELOPE));
                share.tellNode(node, Wire.Envelope.newBuilder().setHandover(MeshCodec.encode(some, method)));
            }
        });
    }

    void add(List<Element> elements) {
        elements.forEach(element -> sources.put(element.cell(), element));
    }

    boolean isComplete() {
        return begun && sources.size() == needed.size();
    }

    Map<Cell, Element> sources() {
        return sources;
    }
}
