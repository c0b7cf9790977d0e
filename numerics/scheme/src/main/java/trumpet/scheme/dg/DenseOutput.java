package trumpet.scheme.dg;

import java.util.List;
import java.util.stream.IntStream;
import trumpet.scheme.mesh.Cell;

/**
 * The sums over a predictor's stages that give its solution: at the end of the step, averaged over it, and for finer
 * neighbours at the start of each third and averaged over that third.
 */
record DenseOutput(StageSum end, StageSum mean, List<StageSum> thirdStarts, List<StageSum> thirdMeans) {
    private static final int THIRDS = Cell.REFINEMENT;

    static DenseOutput of(ButcherTableau tableau, StageSum.Memory places) {
        return new DenseOutput(
                new StageSum(places, tableau.weightsAt(1)),
                meanOver(0, 1, tableau, places),
                IntStream.range(0, THIRDS)
                        .mapToObj(part -> new StageSum(places, tableau.weightsAt((double) part / THIRDS)))
                        .toList(),
                IntStream.range(0, THIRDS)
                        .mapToObj(part -> meanOver((double) part / THIRDS, (part + 1.0) / THIRDS, tableau, places))
                        .toList());
    }

    private static StageSum meanOver(double from, double to, ButcherTableau tableau, StageSum.Memory places) {
        return new StageSum(places, tableau.meanWeights(from, to), tableau.meanRhsWeights(from, to));
    }
}
