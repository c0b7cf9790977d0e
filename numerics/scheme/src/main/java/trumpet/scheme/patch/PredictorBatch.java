package trumpet.scheme.patch;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToIntFunction;
import trumpet.scheme.Method;
import trumpet.scheme.Representation;
import trumpet.scheme.dg.BlockPredictor;
import trumpet.scheme.dg.LaneLayout;
import trumpet.scheme.dg.Predictor;
import trumpet.scheme.element.Element;
import trumpet.scheme.element.Workspace;
import trumpet.scheme.exchange.Connectivity;
import trumpet.scheme.exchange.FaceTerm;
import trumpet.scheme.exchange.PatchElement;
import trumpet.scheme.mesh.Cell;

/**
 * DG elements that are predicted together, and the face terms within the patch for which they give the last missing
 * trace. Those terms are added right after the prediction, while their data is still in the cache.
 */
record PredictorBatch(
        List<PatchElement> patchElements, Element[] elements, boolean resolvedInTime, List<FaceTerm> terms) {
    /**
     * Splits a patch's DG elements into batches. The size of a batch depends on the CPU's vector width, but the result
     * must not. So each face term is ranked by the later of its two elements, and terms are added in that order.
     */
    static List<PredictorBatch> of(Connectivity connectivity, Method method) {
        Map<Cell, Integer> ranks = new HashMap<>();
        List<PredictorBatch> batchOfRank = new ArrayList<>();
        List<PredictorBatch> batches =
                new ArrayList<>(List.of(new PredictorBatch(List.of(), new Element[0], false, new ArrayList<>())));
        batchOfRank.add(batches.get(0));
        int size = new LaneLayout(method).elements();
        for (boolean resolved : new boolean[] {false, true}) {
            List<PatchElement> group = connectivity.patchElements.stream()
                    .filter(patchElement ->
                            !patchElement.element.representation().isSubcell()
                                    && resolved
                                            == (Predictor.finerNeedMoreTimes(method) && patchElement.hasFinerNeighbour))
                    .toList();
            for (int first = 0; first < group.size(); first += size) {
                List<PatchElement> patchElements = group.subList(first, Math.min(group.size(), first + size));
                Element[] elements = patchElements.stream()
                        .map(patchElement -> patchElement.element)
                        .toArray(Element[]::new);
                batches.add(new PredictorBatch(patchElements, elements, resolved, new ArrayList<>()));
                for (Element element : elements) {
                    ranks.put(element.cell(), batchOfRank.size());
                    batchOfRank.add(batches.get(batches.size() - 1));
                }
            }
        }
        // Subcell elements are predicted first, and have rank zero.
        ToIntFunction<FaceTerm> rank = term -> Math.max(
                ranks.getOrDefault(term.elementFace().link().own(), 0),
                ranks.getOrDefault(term.elementFace().link().other().cell(), 0));
        connectivity.innerTerms.stream()
                .sorted(Comparator.comparingInt(rank))
                .forEach(term -> batchOfRank.get(rank.applyAsInt(term)).terms().add(term));
        return batches;
    }

    void predict(Workspace workspace, double step, int third) {
        if (elements.length > 0 && workspace.method().usesBlocks(Representation.NODES)) {
            BlockPredictor predictor = BlockPredictor.of(workspace);
            for (PatchElement patchElement : patchElements) {
                predictor.advance(patchElement.element, step);
                patchElement.predicted(predictor, step, workspace);
            }
        } else if (elements.length > 0) {
            Predictor predictor = Predictor.of(workspace, resolvedInTime);
            predictor.advance(
                    elements, step, workspace.evaluator(elements[0].cell().level()));
            for (int n = 0; n < elements.length; n++) {
                patchElements.get(n).predicted(predictor.prediction(n), step, workspace);
            }
        }
        for (FaceTerm term : terms) {
            term.apply(workspace, step, third);
        }
    }
}
