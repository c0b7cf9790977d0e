package trumpet.physics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import trumpet.equations.Field;
import trumpet.evolution.StepControl;
import trumpet.evolution.amr.Zone;
import trumpet.physics.diagnostics.Norms;
import trumpet.physics.initialdata.InitialData;
import trumpet.physics.initialdata.Noise;
import trumpet.physics.initialdata.PlaneWave;
import trumpet.physics.initialdata.Puncture;
import trumpet.physics.math.Vectors;
import trumpet.scheme.SubcellScheme;
import trumpet.scheme.element.NonFiniteException;
import trumpet.scheme.mesh.Boundary;
import trumpet.scheme.mesh.Region;
import trumpet.scheme.mesh.Symmetry;

class StabilityTest {
    /** With Rusanov's full viscosity at the puncture, the horizon has gained 1.4% by this time. */
    @Test
    void thirdOrderVolumesKeepTheMassOfAPuncture() {
        Problems problem = Problems.punctures(9, 6, new Puncture(1, new double[3], new double[3], new double[3]));
        problem.refine(Problems.box(3)).limit(SubcellScheme.WENO3, Problems.box(2));
        problem.symmetry = Symmetry.OCTANT;
        problem.horizons = true;
        problem.timeOrder = 2;
        problem.end = 4.5;
        assertThat(problem.run().state().holes().horizons().get(0).mass()).isCloseTo(1, withinPercentage(0.5));
    }

    private static Problems noise(int... cells) {
        return new Problems(new Noise(1e-8, 1), cells)
                .with(p -> p.model = new Vacuum(Problems.MOVING_PUNCTURE))
                .with(p -> p.safety = 0.99);
    }

    /**
     * BSSNOK lets the constraints grow linearly from a delayed start, which a little more than doubles them in the
     * second half. Quadratic growth would give four, and an instability far more.
     */
    private static void assertCalm(Problems problem, double end) {
        problem.end = end;
        problem.outputEvery = end / 2;
        List<Norms> norms = problem.history().stream()
                .flatMap(snapshot -> snapshot.norms().stream())
                .toList();
        assertThat(norms.get(2).momentum()).isLessThan(3 * norms.get(1).momentum());
        assertThat(norms.get(2).hamiltonian()).isLessThan(3 * norms.get(1).hamiltonian());
    }

    @ParameterizedTest
    @CsvSource({"1, 3, 6", "2, 3, 3", "3, 3, 2", "3, 2, 5", "3, 1, 20", "5, 2, 2"})
    void noiseStaysSmallAtTheLongestStep(int degree, int dimensions, double end) {
        assertCalm(
                noise(IntStream.range(0, dimensions).map(axis -> 2).toArray()).with(p -> p.degree = degree), end);
    }

    /** Beside an orbiting hole the shift and the shear of γ̃ are this large, and in any direction. */
    @ParameterizedTest
    @CsvSource({"FD8, 0.3, 0", "FD8, 0.15, -0.25", "FD5, 0.3, 0"})
    void differencesBearWavesThatAreFastestAlongADiagonal(SubcellScheme scheme, double shift, double shear) {
        double scale = 1 / Math.cbrt((1 + 2 * shear) * (1 - shear) * (1 - shear));
        InitialData slanted = (position, state) -> {
            new Noise(1e-10, 1).evaluate(position, state);
            for (int i = 0; i < 3; i++) {
                state[Field.SHIFT.row(i)] = shift;
                state[Field.METRIC.row(i, i)] *= scale;
                state[Field.METRIC.row(i, (i + 1) % 3)] += scale * shear;
            }
        };
        Problems problem = new Problems(slanted, 2, 2, 2).limit(scheme, Problems.box(1));
        problem.model = new Vacuum(Problems.MOVING_PUNCTURE);
        problem.safety = 0.95;
        assertCalm(problem, 1);
    }

    @ParameterizedTest
    @EnumSource(SubcellScheme.class)
    void noiseStaysSmallAcrossLevelsAndSubcells(SubcellScheme scheme) {
        Zone corner = new Zone.Fixed(new Region.Box(new double[] {-1, -1, -1}, new double[] {0.05, 0.05, 1}));
        assertCalm(noise(3, 3).refine(Problems.box(0.1)).limit(scheme, corner), 1.5);
    }

    @ParameterizedTest
    @CsvSource({
        "FD5, 1", "FD5, 2", "FD5, 3", "FD5, 4", "FD5, 5", "FD5, 7", "FD8, 2", "FD8, 3", "FD8, 4", "FD8, 5", "FD8, 7"
    })
    void noiseStaysSmallWhereDifferencesMeetAFinerLevel(SubcellScheme scheme, int degree) {
        Zone coarsePart = new Zone.Fixed(new Region.Box(new double[] {-1, -1, -1}, new double[] {-0.2, 1, 1}));
        for (Zone zone : List.of(coarsePart, Problems.box(1))) {
            assertCalm(noise(3).refine(Problems.box(0.1)).limit(scheme, zone).with(p -> p.degree = degree), 3);
        }
    }

    @ParameterizedTest
    @EnumSource(names = {"FIXED", "RADIATIVE", "REFLECTING", "OUTFLOW"})
    void noiseStaysSmallAtBoundaries(Boundary boundary) {
        assertCalm(noise(3, 3).with(p -> p.boundary = boundary), 4);
    }

    @ParameterizedTest
    @EnumSource(names = {"RADIATIVE", "OUTFLOW", "FIXED"})
    void aPulseLeavesThroughAnOpenBoundary(Boundary boundary) {
        Problems problem = new Problems(new PlaneWave(PlaneWave.Kind.GAUGE_PULSE, 1e-3, 100, 0.1), 24)
                .with(p -> p.boundary = boundary);
        problem.end = 1.2;
        problem.probes = IntStream.range(0, 40)
                .mapToObj(n -> new double[] {-0.5 + n / 40.0, 0, 0})
                .toList();
        assertThat(problem.run().states())
                .allSatisfy(state -> assertThat(state[Field.LAPSE.row()]).isCloseTo(1, within(5e-6)));
    }

    @Test
    void aValueThatIsNotFiniteIsNamed() {
        InitialData spoilt = (position, state) -> {
            InitialData.setFlat(state);
            state[Field.TRACE.row()] = position[0] > 0.49 ? Double.NaN : 0;
        };
        assertThatThrownBy(new Problems(spoilt, 8)::run)
                .isInstanceOf(NonFiniteException.class)
                .hasMessageMatching("K is not finite at \\(0.49.*\\) on level 0 at t = 0.*");
    }

    /** In blocks, between the checks of all values. */
    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aValueThatStopsBeingFiniteIsFoundOnAFineLevel(boolean subcells) {
        InitialData overflowing = (position, state) -> {
            InitialData.setFlat(state);
            state[Field.TRACE.row()] = Vectors.norm(position) < 0.1 ? 1e200 : 0;
        };
        Problems problem = new Problems(overflowing, 3, 3, 3).refine(Problems.box(0.1));
        if (subcells) {
            problem.limit(SubcellScheme.FD8, Problems.box(0.1));
        }
        assertThatThrownBy(problem::run).isInstanceOf(NonFiniteException.class).hasMessageContaining("on level 1");
    }

    @Test
    void speedsThatOutgrowTheStepAreReported() {
        InitialData accelerating = (position, state) -> {
            InitialData.setFlat(state);
            state[Field.DRIVER.row(0)] = 50;
        };
        assertThatThrownBy(new Problems(accelerating, 8).with(p -> p.model = new Vacuum(Problems.MOVING_PUNCTURE))::run)
                .isInstanceOf(StepControl.UnstableStepException.class)
                .hasMessageContaining("time.safety");
    }

    /** On these cells η Δt is 0.6, and then as large as it is let to be. The jumps' viscosity is near its limit too. */
    @ParameterizedTest
    @ValueSource(doubles = {13, 100})
    void theTwoStepPredictorBearsTheDampingOfTheShift(double width) {
        Problems problem = new Problems(new Noise(1e-9, 1), 2, 2, 2);
        problem.model = new Vacuum(Problems.MOVING_PUNCTURE);
        problem.halfWidths = new double[] {width, width, width};
        problem.timeOrder = 2;
        problem.twoStep = true;
        problem.safety = 0.98;
        problem.end = 5 * width;
        double twoStep = problem.run().norms().orElseThrow().hamiltonian();
        double midpoint =
                problem.with(p -> p.twoStep = false).run().norms().orElseThrow().hamiltonian();
        assertThat(twoStep).isLessThan(1.5 * midpoint);
    }
}
