package trumpet.physics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import trumpet.equations.Fluid;
import trumpet.evolution.Snapshot;
import trumpet.evolution.amr.Zone;
import trumpet.physics.diagnostics.Norms;
import trumpet.physics.initialdata.Michel;
import trumpet.physics.initialdata.TovStar;
import trumpet.scheme.SubcellScheme;
import trumpet.scheme.mesh.Boundary;
import trumpet.scheme.mesh.Region;
import trumpet.scheme.mesh.Symmetry;

class EquilibriumTest {
    private static final double SONIC_DENSITY = 1.006e-7;

    private static Problems michel(int cells, double perturbation) {
        Problems problem = Problems.fluid(new Michel(5, SONIC_DENSITY, 5.0 / 3, perturbation), 5.0 / 3, cells, 2);
        problem.centre = new double[] {5.25, Math.PI / 2, 0};
        problem.halfWidths = new double[] {4.75, 1, 1};
        problem.boundary = Boundary.FIXED;
        problem.end = 2;
        return problem;
    }

    /** Without well-balancing, only a true solution of the equations is kept better on a finer mesh. */
    @Test
    void michelsFlowIsStationary() {
        IntToDoubleFunction error = cells -> michel(cells, 0)
                .with(p -> p.halfWidths = new double[] {4, 1.0 / cells, 1})
                .with(p -> p.end = 0.5)
                .error("rho");
        assertThat(error.applyAsDouble(16) / error.applyAsDouble(32)).isGreaterThan(10);
    }

    @ParameterizedTest
    @CsvSource({"false, false", "true, false", "true, true"})
    void wellBalancingKeepsItOnLevelsAndSubcells(boolean refined, boolean limiter) {
        Problems problem = michel(20, 0).with(p -> p.balanced = true).with(p -> p.limiter = limiter);
        if (refined) {
            problem.refine(new Zone.Fixed(new Region.Ball(new double[] {4, 1, 0}, 0.3)))
                    .limit(SubcellScheme.WENO3, new Zone.Fixed(new Region.Ball(new double[] {4.5, 1.2, 0}, 0.5)));
        }
        assertThat(problem.error("rho") / SONIC_DENSITY).isLessThan(1e-12);
    }

    @Test
    void aBumpInMichelsFlowIsSweptAway() {
        Problems problem = michel(10, 0.01).with(p -> p.balanced = true).with(p -> p.end = 200);
        List<Snapshot> history = problem.history();
        ToDoubleFunction<Snapshot> error =
                snapshot -> snapshot.norms().orElseThrow().errors().get("rho");
        assertThat(error.applyAsDouble(history.get(history.size() - 1)))
                .isLessThan(1e-3 * error.applyAsDouble(history.get(0)));
    }

    private static Problems star(int cells) {
        Problems problem = new Problems(new TovStar(1.28e-3, 100, 2, 0), cells, cells, cells);
        problem.model = new EinsteinEuler(
                new Vacuum(Problems.MOVING_PUNCTURE),
                new MatterSettings(2, false, MatterSettings.RiemannSolver.RUSANOV, 1e-14));
        problem.halfWidths = new double[] {15, 15, 15};
        problem.boundary = Boundary.RADIATIVE;
        problem.symmetry = Symmetry.OCTANT;
        problem.probes = List.of(new double[3], new double[] {8.12, 0, 0}, new double[] {8.13, 0, 0});
        return problem;
    }

    /** The expected values come from an independent integration to 1e-12. */
    @Test
    void theStarHasItsKnownMassesRadiusAndLapse() {
        Problems problem = star(20).with(p -> p.end = 0);
        IntFunction<Map<String, Double>> at = probe -> {
            double[] state = new double[Fluid.ROWS];
            problem.data.evaluate(problem.probes.get(probe), state);
            return problem.model.describe(state);
        };
        assertThat(problem.data.admMass().orElseThrow()).isCloseTo(1.400160, within(1e-6));
        assertThat(at.apply(0).get("alpha")).isCloseTo(0.669861, within(1e-6));
        assertThat(at.apply(0).get("rho")).isCloseTo(1.28e-3, within(1e-10));
        assertThat(at.apply(1).get("rho")).isPositive();
        assertThat(at.apply(2).get("rho")).isZero();
        Norms norms = problem.run().norms().orElseThrow();
        assertThat(norms.totals().get("rest_mass")).isCloseTo(1.506176, within(1e-4));
        assertThat(norms.hamiltonian()).isLessThan(1e-3 * 16 * Math.PI * 1.28e-3);
    }

    @ParameterizedTest
    @CsvSource({"false, 6e-4", "true, 1e-12"})
    void theCoupledStarStaysPut(boolean balanced, double tolerance) {
        Problems problem = star(6).limit(SubcellScheme.WENO3, Problems.box(10))
                .with(p -> p.balanced = balanced)
                .with(p -> p.end = 3);
        List<Snapshot> history = problem.history();
        List<Snapshot> ends = List.of(history.get(0), history.get(history.size() - 1));
        double[] density = ends.stream()
                .mapToDouble(snapshot ->
                        problem.model.describe(snapshot.states().get(0)).get("rho"))
                .toArray();
        double[] mass = ends.stream()
                .mapToDouble(snapshot -> snapshot.norms().orElseThrow().totals().get("rest_mass"))
                .toArray();
        System.out.println(density[1] / density[0] + " " + mass[1] / mass[0] + " "
                + ends.get(1).state().counts());
        assertThat(density[1] / density[0]).isCloseTo(1, within(tolerance));
        assertThat(mass[1] / mass[0]).isCloseTo(1, within(Math.min(tolerance, 3e-6)));
    }
}
