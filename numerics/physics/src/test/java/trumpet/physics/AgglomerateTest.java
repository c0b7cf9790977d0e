package trumpet.physics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Optional;
import org.hipparchus.analysis.differentiation.Gradient;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import trumpet.equations.Field;
import trumpet.evolution.Problem;
import trumpet.evolution.Snapshot;
import trumpet.evolution.amr.Zone;
import trumpet.physics.diagnostics.Norms;
import trumpet.physics.initialdata.AdmData;
import trumpet.physics.initialdata.AdmPoint;
import trumpet.physics.initialdata.AdmToBssnok;
import trumpet.physics.initialdata.InitialData;
import trumpet.physics.initialdata.Noise;
import trumpet.physics.initialdata.Puncture;
import trumpet.physics.math.Vectors;
import trumpet.scheme.SubcellScheme;
import trumpet.scheme.element.NonFiniteException;
import trumpet.scheme.element.Projections;
import trumpet.scheme.mesh.Mesh;
import trumpet.scheme.mesh.Region;
import trumpet.scheme.mesh.Symmetry;

/** Patches that are evolved as one element of degree 6. */
class AgglomerateTest {
    private static final double[] HALF_WIDTHS = {0.5, 0.6, 0.75};

    /** A gauge wave that differs along each axis: γᵢⱼ = δᵢⱼ − b nᵢnⱼ and α² = 1 − b, with b = A sin k(n·x − t). */
    private record ObliqueWave() implements AdmData {
        private static final double[] K = {Math.PI / 0.5, Math.PI / 0.6, -Math.PI / 0.75};
        private static final double AMPLITUDE = 0.05;

        @Override
        public AdmPoint at(double[] position) {
            return at(position, 0);
        }

        @Override
        public Optional<Projections.StateFunction> exactAt(double time) {
            return Optional.of(AdmToBssnok.converted(position -> at(position, time)));
        }

        private static AdmPoint at(double[] position, double time) {
            double k = Vectors.norm(K);
            Gradient[] x = AdmPoint.coordinates(position);
            Gradient phase = x[0].linearCombination(K, x).subtract(k * time);
            Gradient b = phase.sin().multiply(AMPLITUDE);
            Gradient lapse = b.negate().add(1).sqrt();
            Gradient[][] metric = new Gradient[3][3];
            double[][] curvature = new double[3][3];
            for (int i = 0; i < 3; i++) {
                for (int j = 0; j < 3; j++) {
                    double nn = K[i] * K[j] / (k * k);
                    metric[i][j] = b.multiply(-nn).add(i == j ? 1 : 0);
                    curvature[i][j] = -nn * AMPLITUDE * k * Math.cos(phase.getValue()) / (2 * lapse.getValue());
                }
            }
            return AdmPoint.of(lapse, metric, curvature);
        }
    }

    private static Problems agglomerated(Problems problem) {
        problem.timeOrder = 2;
        problem.twoStep = true;
        problem.agglomerate = true;
        return problem;
    }

    /** Eight patches, of which one has a finer patch in its corner. So agglomerates meet each kind of DG neighbour. */
    private static Problems twoLevels(InitialData data) {
        return agglomerated(new Problems(data, 2, 2, 2))
                .with(p -> p.halfWidths = HALF_WIDTHS)
                .refine(Problems.box(1))
                .refine(new Zone.Fixed(new Region.Box(new double[3], new double[] {0.1, 0.1, 0.1})))
                .with(p -> p.sharedLevels = 1);
    }

    private static long agglomerates(Problems problems) {
        Problem problem = problems.build();
        Mesh mesh = problem.initialMesh();
        return mesh.patches().stream()
                .filter(patch ->
                        problem.method().agglomerates(mesh, patch.cells().get(0)))
                .count();
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1})
    void aSmoothWaveIsAtLeastAsAccurateAsOnTheCubics(int sharedLevels) {
        Problems problem = twoLevels(new ObliqueWave()).with(p -> p.sharedLevels = sharedLevels);
        problem.end = 0.2;
        assertThat(agglomerates(problem)).isEqualTo(8);
        double error = problem.error("alpha");
        double ofCubics = problem.with(p -> p.agglomerate = false).error("alpha");
        System.out.printf("error %.3g, and %.3g on the cubics%n", error, ofCubics);
        assertThat(ofCubics).isLessThan(1e-4);
        assertThat(error).isLessThan(ofCubics);
    }

    /** H rises at first on any mesh, while the gradients relax to the derivatives of the noise. */
    @Test
    void noiseDoesNotGrowAtTheLongestStep() {
        Problems problem =
                agglomerated(new Problems(new Noise(1e-9, 1), 1, 1, 1)).refine(Problems.box(1));
        problem.model = new Vacuum(Problems.MOVING_PUNCTURE);
        problem.safety = 0.98;
        problem.end = 8;
        problem.outputEvery = 4;
        assertThat(agglomerates(problem)).isOne();
        List<Norms> norms = problem.history().stream()
                .flatMap(snapshot -> snapshot.norms().stream())
                .toList();
        Norms ofCubics = problem.with(p -> p.agglomerate = false).run().norms().orElseThrow();
        assertThat(norms.get(2).hamiltonian())
                .isLessThan(ofCubics.hamiltonian())
                .isLessThan(1.1 * norms.get(1).hamiltonian());
    }

    @Test
    void mirrorsAgreeWithTheFullDomain() {
        Problems problem = agglomerated(Problems.punctures(
                        12,
                        6,
                        new Puncture(1, new double[] {6, 0, 0}, new double[] {0, 0.3, 0}, new double[3]),
                        new Puncture(1, new double[] {-6, 0, 0}, new double[] {0, -0.3, 0}, new double[3])))
                .refine(Problems.box(7, 3, 3))
                .limit(SubcellScheme.FD8, new Zone.Following(0.5));
        problem.end = 0.2;
        problem.probes = List.of(new double[] {0.3, 2.1, 0.2}, new double[] {-0.2, -0.7, -3});
        assertThat(agglomerates(problem)).isEqualTo(8);
        Snapshot full = problem.run();
        Snapshot reduced =
                problem.with(p -> p.symmetry = Symmetry.BITANT_ROTATING).run();
        for (int n = 0; n < problem.probes.size(); n++) {
            assertThat(reduced.states().get(n)).containsExactly(full.states().get(n), within(1e-12));
        }
    }

    @Test
    void aValueThatOverflowsIsReported() {
        InitialData huge = (position, state) -> {
            InitialData.setFlat(state);
            state[Field.CURVATURE.row(0, 1)] = 1e200;
        };
        assertThatThrownBy(agglomerated(new Problems(huge, 1, 1, 1)).refine(Problems.box(1))::run)
                .isInstanceOf(NonFiniteException.class);
    }
}
