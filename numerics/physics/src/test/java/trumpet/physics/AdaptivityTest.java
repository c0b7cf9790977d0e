package trumpet.physics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import trumpet.evolution.CostEstimate;
import trumpet.evolution.LoadBalance;
import trumpet.evolution.Placement;
import trumpet.evolution.Problem;
import trumpet.evolution.SerialEvolution;
import trumpet.evolution.Snapshot;
import trumpet.evolution.amr.Indicator;
import trumpet.evolution.amr.Zone;
import trumpet.physics.holes.Holes;
import trumpet.physics.initialdata.PlaneWave;
import trumpet.physics.initialdata.Puncture;
import trumpet.physics.initialdata.PunctureData;
import trumpet.scheme.SubcellScheme;
import trumpet.scheme.mesh.Cell;
import trumpet.scheme.mesh.Mesh;
import trumpet.scheme.mesh.MeshChange;
import trumpet.scheme.mesh.MeshPlan;
import trumpet.scheme.mesh.MeshUpdate;
import trumpet.scheme.mesh.Patch;
import trumpet.scheme.mesh.Symmetry;

class AdaptivityTest {
    private static Problems pulse(int... cells) {
        return new Problems(new PlaneWave(PlaneWave.Kind.GAUGE_PULSE, 0.1, 1, 0.02), cells);
    }

    @Test
    void aRefinedRegionFollowsAPulseAtHalfTheCost() {
        Snapshot fine = pulse(120).run();
        Snapshot adaptive = pulse(40)
                .with(p -> p.indicator = new Indicator(Scalar.ALPHA, 1e-3, 5e-5, 1))
                .run();
        double errors = adaptive.norms().orElseThrow().errors().get("alpha")
                / fine.norms().orElseThrow().errors().get("alpha");
        double updates =
                (double) adaptive.state().elementUpdates() / fine.state().elementUpdates();
        System.out.printf("error %.3f and updates %.3f of the fine mesh's%n", errors, updates);
        assertThat(errors).isLessThan(1.01);
        assertThat(updates).isLessThan(0.4);
    }

    @Test
    void cellsWithSubcellsAreRefinedWithThemAndNeverCoarsened() {
        Problems problem = pulse(20)
                .limit(SubcellScheme.FD5, Problems.box(0.05))
                .with(p -> p.indicator = new Indicator(Scalar.ALPHA, 1e-3, 5e-5, 2));
        SerialEvolution loop =
                new SerialEvolution(problem.with(p -> p.end = 0.45).build());
        loop.run(snapshot -> {});
        Function<Double, Cell> leafAt =
                x -> loop.mesh().locate(new double[] {x, 0, 0}).leaf().cell();
        assertThat(leafAt.apply(0.0).level()).isEqualTo(2);
        assertThat(loop.mesh().hasSubcells(leafAt.apply(0.0))).isTrue();
        assertThat(leafAt.apply(0.45).level()).isEqualTo(2);
        assertThat(leafAt.apply(0.2).level()).isZero();
    }

    /** A hole of momentum P moves at about P/M once the gauge has settled, and keeps its mass. */
    @Test
    void subcellsFollowAMovingPuncture() {
        Problems problem = Problems.punctures(
                12, 8, new Puncture(1, new double[] {-0.4, 0, 0}, new double[] {0.5, 0, 0}, new double[3]));
        problem.refine(new Zone.Following(3)).limit(SubcellScheme.FD8, new Zone.Following(2));
        problem.symmetry = Symmetry.BITANT;
        problem.horizons = true;
        problem.end = 4;
        SerialEvolution loop = new SerialEvolution(problem.build());
        MeshPlan first = loop.mesh().plan();
        Holes holes = loop.run(snapshot -> {}).state().holes();
        double[] position = holes.tracks().get(0).position();
        assertThat(position[0]).isGreaterThan(-0.2);
        assertThat(new double[] {position[1], position[2]}).containsExactly(new double[2], within(1e-9));
        assertThat(loop.mesh().plan().subcells()).isNotEqualTo(first.subcells());
        assertThat(holes.horizons().get(0).centroid()).containsExactly(position, within(0.1));
        assertThat(holes.horizons().get(0).mass())
                .isCloseTo(((PunctureData) problem.data).admMassOf(0), withinPercentage(0.5));
    }

    @Test
    void patchesStayOnTheirNodesUntilTheImbalanceHasCostAStep() {
        Problem problem = Problems.gaugeWave(320).build();
        Mesh mesh = problem.initialMesh();
        Placement placement = new Placement(problem, mesh, new int[] {1, 1});
        Map<Integer, Integer> before = placement.owners();
        Set<Cell> refined = Set.of(new Cell(0, 3, 0, 0), new Cell(0, 4, 0, 0));
        MeshUpdate update = mesh.changed(new MeshChange(refined, Set.of(), Set.of(), Set.of()));
        assertThat(placement.follow(update).values()).containsExactly(0, 0);
        assertThat(placement.owners()).containsAllEntriesOf(before);
        // The nodes have 158 and 160 coarse updates, and the first also 18 fine ones: 178 where 168 would do.
        assertThat(placement.paysToRebalanceAfter(16)).isFalse();
        assertThat(placement.paysToRebalanceAfter(1)).isTrue();
        assertThat(placement.rebalance(update.after())).hasSize(1).containsValue(1);
        assertThat(placement.paysToRebalanceAfter(1000)).isFalse();
    }

    @Test
    void nodesGetEqualSharesOfEveryLevelByTheirThreads() {
        Problem problem = Problems.gaugeWave(16, 16, 16)
                .refine(Problems.box(0.25))
                .refine(Problems.box(0.1))
                .limit(SubcellScheme.FD5, Problems.box(0.03))
                .build();
        CostEstimate estimate = new CostEstimate(problem, problem.initialMesh());
        Map<Integer, Integer> owners = LoadBalance.of(estimate, new int[] {1, 2, 1});
        for (int level = 1; level <= 2; level++) {
            double[] costs = new double[3];
            for (Patch patch : estimate.mesh().patches()) {
                costs[owners.get(patch.id())] += patch.level() == level ? estimate.cost(patch) : 0;
            }
            assertThat(new double[] {costs[0] / costs[1], costs[2] / costs[1]})
                    .containsExactly(new double[] {0.5, 0.5}, within(0.02));
        }
    }
}
