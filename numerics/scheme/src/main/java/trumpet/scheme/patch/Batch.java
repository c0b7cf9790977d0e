package trumpet.scheme.patch;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToIntFunction;
import trumpet.scheme.Method;
import trumpet.scheme.dg.LaneLayout;
import trumpet.scheme.dg.Predictor;
import trumpet.scheme.element.Element;
import trumpet.scheme.element.Workspace;
import trumpet.scheme.exchange.FaceTerm;
import trumpet.scheme.exchange.Member;
import trumpet.scheme.exchange.Wiring;
import trumpet.scheme.mesh.Cell;

/**
 * DG members that are predicted together, and the face terms within the patch that their prediction completes. Adding
 * those at once finds their data still in the cache.
 */
record Batch(List<Member> members, Element[] elements, boolean resolvedInTime, List<FaceTerm> terms) {
    /** However the members are grouped, each takes its terms in the same order. */
    static List<Batch> of(Wiring wiring, Method method) {
        Map<Cell, Integer> ranks = new HashMap<>();
        List<Batch> batchOfRank = new ArrayList<>();
        List<Batch> batches = new ArrayList<>(List.of(new Batch(List.of(), new Element[0], false, new ArrayList<>())));
        batchOfRank.add(batches.get(0));
        int size = new LaneLayout(method).elements();
        for (boolean resolved : new boolean[] {false, true}) {
            List<Member> group = wiring.members.stream()
                    .filter(member -> !member.element.representation().isSubcell()
                            && resolved == (Predictor.finerNeedMoreTimes(method) && member.hasFinerNeighbour))
                    .toList();
            for (int first = 0; first < group.size(); first += size) {
                List<Member> members = group.subList(first, Math.min(group.size(), first + size));
                Element[] elements =
                        members.stream().map(member -> member.element).toArray(Element[]::new);
                batches.add(new Batch(members, elements, resolved, new ArrayList<>()));
                for (Element element : elements) {
                    ranks.put(element.cell(), batchOfRank.size());
                    batchOfRank.add(batches.get(batches.size() - 1));
                }
            }
        }
        // Subcell members are predicted first, and have rank zero.
        ToIntFunction<FaceTerm> rank = term -> Math.max(
                ranks.getOrDefault(term.contact().link().own(), 0),
                ranks.getOrDefault(term.contact().link().other().cell(), 0));
        wiring.innerTerms.stream()
                .sorted(Comparator.comparingInt(rank))
                .forEach(term -> batchOfRank.get(rank.applyAsInt(term)).terms().add(term));
        return batches;
    }

    void predict(Workspace workspace, double step, int third) {
        if (elements.length > 0) {
            Predictor predictor = Predictor.of(workspace, resolvedInTime);
            predictor.advance(
                    elements, step, workspace.evaluator(elements[0].cell().level()));
            for (int n = 0; n < elements.length; n++) {
                members.get(n).predicted(predictor.prediction(n), step, workspace);
            }
        }
        for (FaceTerm term : terms) {
            term.apply(workspace, step, third);
        }
    }
}
