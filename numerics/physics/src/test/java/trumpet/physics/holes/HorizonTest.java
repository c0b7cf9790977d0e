package trumpet.physics.holes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import trumpet.equations.Field;
import trumpet.evolution.amr.Zone;
import trumpet.physics.Problems;
import trumpet.physics.initialdata.InitialData;
import trumpet.physics.initialdata.Puncture;
import trumpet.physics.initialdata.PunctureData;
import trumpet.physics.math.Vectors;
import trumpet.physics.surfaces.Harmonics;
import trumpet.scheme.SubcellScheme;
import trumpet.scheme.mesh.Boundary;
import trumpet.scheme.mesh.Symmetry;

class HorizonTest {
    private static final double[] ZERO = new double[3];

    private static HorizonFinder.Slice exact(InitialData data) {
        return point -> {
            double[] state = new double[Field.VARIABLES];
            data.evaluate(point, state);
            return state;
        };
    }

    private static Holes initialHoles(Problems problem) {
        problem.end = 0;
        problem.horizons = true;
        return problem.history().get(0).state().holes();
    }

    @ParameterizedTest
    @CsvSource({"0, 0, 0.46, 0.3", "0.4, -0.4, 0.7, 0.3"})
    void aMovingKerrHoleHasItsMassAndSpin(double x, double y, double z, double speed) {
        double[] spin = {x, y, z};
        Horizon horizon = HorizonFinder.fromSphere(new MovingKerr(spin, speed), 1, new double[] {0.02, 0.03, 0}, 1.8)
                .orElseThrow();
        assertThat(horizon.mass()).isCloseTo(1, within(3e-6));
        assertThat(Vectors.norm(horizon.spin())).isCloseTo(Vectors.norm(spin), within(3e-6));
        // A direction is a matter of coordinates, which the motion contracts by v²/2.
        assertThat(horizon.spin()).containsExactly(spin, within(1e-5 + 0.5 * speed * speed * Math.abs(x)));
    }

    /** K jumps at r = 0.5 so that the expansion changes sign there without passing through zero. */
    @Test
    void aHorizonOnAJumpOfTheStateIsFound() {
        HorizonFinder.Slice smooth = exact(PunctureData.solve(List.of(Puncture.atRest(1, ZERO)), n -> false));
        HorizonFinder.Slice jumping = point -> {
            double[] state = smooth.at(point);
            state[Field.TRACE.row()] = Vectors.norm(point) < 0.5 ? 2e-3 : -2e-3;
            return state;
        };
        Horizon horizon = HorizonFinder.fromSphere(jumping, 1, ZERO, 0.9).orElseThrow();
        assertThat(horizon.radii()).containsExactly(new double[] {0.5, 0.5, 0.5}, within(1e-5));
    }

    /** The horizons cross faces between elements, and two planes of symmetry. */
    @ParameterizedTest
    @CsvSource({"0.88, 0.46, 14", "0.42, 0.87, 28"})
    void subcellsGiveTheMassAndSpinOfTheDataOnThem(double bareMass, double spin, double subcellsPerMass) {
        Problems problem = Problems.punctures(
                        21 / subcellsPerMass, 6, new Puncture(bareMass, ZERO, ZERO, new double[] {0, 0, spin}))
                .limit(SubcellScheme.FD5, new Zone.Following(5));
        problem.symmetry = Symmetry.BITANT_ROTATING;
        problem.boundary = Boundary.OUTFLOW;
        Horizon exact = HorizonFinder.fromSphere(exact(problem.data), 1, ZERO, 0.5 * bareMass)
                .orElseThrow();
        Horizon found = initialHoles(problem).horizons().get(0);
        assertThat(found.mass()).isCloseTo(exact.mass(), within(2e-6));
        assertThat(found.spin()).containsExactly(exact.spin(), within(2e-6));
    }

    @Test
    void aPunctureOnAReflectingFaceMovesAsInTheWholeBox() {
        Puncture puncture = new Puncture(1, ZERO, new double[] {0.3, 0, 0}, ZERO);
        Problems whole = Problems.punctures(2, 4, puncture).limit(SubcellScheme.FD5, new Zone.Following(0.9));
        whole.boundary = Boundary.REFLECTING;
        whole.symmetry = Symmetry.BITANT;
        whole.end = 0.1;
        whole.horizons = true;
        Holes expected = whole.run().state().holes();
        whole.symmetry = Symmetry.NONE;
        whole.cells = new int[] {4, 4, 2};
        whole.centre = new double[] {0, 0, 1};
        whole.halfWidths = new double[] {2, 2, 1};
        Holes half = whole.run().state().holes();
        assertThat(expected.tracks().get(0).position()[0]).isNotZero();
        assertThat(half.tracks().get(0).position())
                .containsExactly(expected.tracks().get(0).position(), within(1e-14));
        assertThat(half.horizons().get(0).mass())
                .isCloseTo(expected.horizons().get(0).mass(), within(1e-9));
    }

    /** A hole of spin 0.9 has a third of its mass as bare mass, and its horizon grows from 0.17 to 0.5 or more. */
    @Test
    void theStateIsFetchedAsFarAsAFastSpinningHorizonCanGrow() {
        List<Puncture> punctures = List.of(new Puncture(0.35, ZERO, ZERO, new double[] {0, 0, 0.9}));
        Horizon young = new Horizon(1, ZERO, Harmonics.sphere(0.17), ZERO, new double[] {0.17, 0.17, 0.17}, 33, ZERO);
        Holes holes = new Holes(Holes.initial(punctures).tracks(), List.of(young));
        assertThat(holes.horizonRegions(punctures, 0).get(0).radius()).isGreaterThan(1);
    }
}
