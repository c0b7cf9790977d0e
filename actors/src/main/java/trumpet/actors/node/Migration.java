package trumpet.actors.node;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import trumpet.actors.codec.MeshCodec;
import trumpet.proto.Wire;
import trumpet.scheme.Method;
import trumpet.scheme.element.Element;
import trumpet.scheme.mesh.Cell;
import trumpet.scheme.mesh.Mesh;
import trumpet.scheme.mesh.MeshUpdate;
import trumpet.scheme.mesh.Patch;

/** The elements of a regrid's retired patches, on their way to the patches that this node builds from them. */
final class Migration {
    /** A patch that can be built, and the elements of the old mesh that it needs. */
    record Complete(Patch patch, Map<Cell, Element> sources) {}

    /** Keeps envelopes, and the copies made of them, small. */
    private static final int ELEMENTS_PER_ENVELOPE = 32;

    private final List<Element> early = new ArrayList<>();
    private final Map<Cell, List<Patch>> awaitedBy = new HashMap<>();
    private final Map<Integer, Map<Cell, Element>> gathered = new HashMap<>();
    private final Map<Integer, Integer> sourceCounts = new HashMap<>();

    /** The nodes that build something from each element of a retired patch, with the elements that each needs. */
    static Map<Integer, List<Element>> destinations(List<Element> elements, Mesh next, Routes routes) {
        Map<Integer, List<Element>> byNode = new TreeMap<>();
        for (Element element : elements) {
            next.leavesAt(element.cell()).stream()
                    .map(cell -> routes.ownerOf(next.patchOf(cell)))
                    .distinct()
                    .forEach(node ->
                            byNode.computeIfAbsent(node, n -> new ArrayList<>()).add(element));
        }
        return byNode;
    }

    static void send(List<Element> elements, int node, NodeAssignment assignment, Method method) {
        for (int first = 0; first < elements.size(); first += ELEMENTS_PER_ENVELOPE) {
            List<Element> some = elements.subList(first, Math.min(elements.size(), first + ELEMENTS_PER_ENVELOPE));
            assignment.tellNode(node, Wire.Envelope.newBuilder().setHandover(MeshCodec.encode(some, method)));
        }
    }

    /** Notes what the patches need. Other nodes may have heard of the regrid first, and sent all of it already. */
    List<Complete> expect(MeshUpdate update, List<Patch> patches) {
        for (Patch patch : patches) {
            Set<Cell> sources = update.sources(patch);
            sources.forEach(cell ->
                    awaitedBy.computeIfAbsent(cell, key -> new ArrayList<>()).add(patch));
            sourceCounts.put(patch.id(), sources.size());
        }
        List<Element> elements = List.copyOf(early);
        early.clear();
        return add(elements);
    }

    /** Returns the patches for which nothing is missing any more. */
    List<Complete> add(List<Element> elements) {
        List<Complete> complete = new ArrayList<>();
        for (Element element : elements) {
            List<Patch> patches = awaitedBy.remove(element.cell());
            if (patches == null) {
                early.add(element);
                continue;
            }
            for (Patch patch : patches) {
                Map<Cell, Element> sources = gathered.computeIfAbsent(patch.id(), id -> new HashMap<>());
                sources.put(element.cell(), element);
                if (sourceCounts.remove(patch.id(), sources.size())) {
                    gathered.remove(patch.id());
                    complete.add(new Complete(patch, sources));
                }
            }
        }
        return complete;
    }
}
