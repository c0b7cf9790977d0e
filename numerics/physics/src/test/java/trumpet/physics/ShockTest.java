package trumpet.physics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Map;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import trumpet.evolution.Snapshot;
import trumpet.evolution.amr.Indicator;
import trumpet.evolution.amr.Zone;
import trumpet.physics.initialdata.FlatFlow;
import trumpet.physics.initialdata.Gas;
import trumpet.physics.initialdata.RiemannSolution;
import trumpet.scheme.SubcellScheme;
import trumpet.scheme.mesh.Boundary;
import trumpet.scheme.mesh.Region;
import trumpet.scheme.mesh.Symmetry;

class ShockTest {
    private static final double END = 0.4;

    /**
     * A Riemann problem of the paper with its star state and outermost wave speeds, from an independent exact solver.
     */
    record Tube(
            Gas left,
            Gas right,
            double gamma,
            double pressure,
            double velocity,
            double[] densities,
            double[] plateau,
            double[] shocks,
            double percent) {
        Problems problem(int cells) {
            Problems problem = Problems.fluid(FlatFlow.riemann(left, right, gamma), gamma, cells);
            problem.boundary = Boundary.OUTFLOW;
            problem.limiter = true;
            problem.end = END;
            problem.probes = IntStream.range(0, 4000)
                    .mapToObj(n -> new double[] {(n + 0.5) / 4000 - 0.5, 0, 0})
                    .toList();
            return problem;
        }
    }

    static List<Tube> tubes() {
        return List.of(
                new Tube(
                        Gas.alongX(1, -0.6, 10),
                        Gas.alongX(10, 0.5, 20),
                        5.0 / 3,
                        3.5480613,
                        -0.1951137,
                        new double[] {0.5370252, 3.5430450},
                        new double[] {-0.8556041, 0.5721406},
                        new double[0],
                        1),
                new Tube(
                        Gas.alongX(1e-3, 0, 1),
                        Gas.alongX(1e-3, 0, 1e-5),
                        5.0 / 3,
                        0.0185971,
                        0.9604096,
                        new double[] {9.16e-5, 0.0104156},
                        new double[] {0.6681251, 0.9868043},
                        new double[] {0.9868043},
                        3),
                new Tube(
                        Gas.alongX(1, 0.9, 1),
                        Gas.alongX(1, 0, 10),
                        4.0 / 3,
                        17.7916477,
                        0.2425386,
                        new double[] {6.5966074, 1.5359205},
                        new double[] {-0.0922363, 0.6584199},
                        new double[] {-0.0922363, 0.6584199},
                        1));
    }

    @ParameterizedTest(name = "{index}")
    @MethodSource("tubes")
    void theExactSolverHasTheKnownStarState(Tube tube) {
        RiemannSolution solution = new RiemannSolution(tube.left(), tube.right(), tube.gamma());
        for (int side = 0; side < 2; side++) {
            Gas star = solution.at(tube.plateau()[side] + (side == 0 ? 1e-6 : -1e-6));
            assertThat(new double[] {star.pressure(), star.velocity()[0], star.density()})
                    .containsExactly(
                            new double[] {tube.pressure(), tube.velocity(), tube.densities()[side]}, within(1e-7));
            assertThat(solution.at(tube.plateau()[side] + (side == 0 ? -1e-3 : 1e-3))
                            .pressure())
                    .isNotCloseTo(tube.pressure(), withinPercentage(0.01));
        }
    }

    private static List<Map<String, Double>> profile(Problems problem) {
        Snapshot last = problem.run();
        System.out.println(last.state().counts());
        return last.states().stream().map(problem.model::describe).toList();
    }

    private static double densityError(Tube tube, List<Map<String, Double>> profile) {
        RiemannSolution solution = new RiemannSolution(tube.left(), tube.right(), tube.gamma());
        return IntStream.range(0, profile.size())
                .mapToDouble(n -> Math.abs(profile.get(n).get("rho")
                        - solution.at(((n + 0.5) / profile.size() - 0.5) / END).density()))
                .average()
                .orElseThrow();
    }

    @ParameterizedTest(name = "{index}")
    @MethodSource("tubes")
    void riemannProblemsMatchTheExactSolution(Tube tube) {
        List<Map<String, Double>> profile = profile(tube.problem(256));
        DoubleFunction<Map<String, Double>> at = x -> profile.get((int) ((x + 0.5) * profile.size()));
        Map<String, Double> star = at.apply(0.5 * (tube.plateau()[0] + tube.plateau()[1]) * END);
        double coarse = densityError(tube, profile(tube.problem(128)));
        System.out.printf(
                "p %.4f%%, v %.4f%%, L1 %.3g at 128 and %.3g at 256%n",
                100 * (star.get("p") / tube.pressure() - 1),
                100 * (star.get("v_x") / tube.velocity() - 1),
                coarse,
                densityError(tube, profile));
        assertThat(star.get("p")).isCloseTo(tube.pressure(), withinPercentage(tube.percent()));
        assertThat(star.get("v_x")).isCloseTo(tube.velocity(), withinPercentage(tube.percent()));
        assertThat(densityError(tube, profile)).isLessThan(0.8 * coarse);
        for (double speed : tube.shocks()) {
            int ahead = speed > tube.velocity() ? 1 : -1;
            double midway = 0.5 * (tube.pressure() + (ahead > 0 ? tube.right() : tube.left()).pressure());
            assertThat(at.apply(speed * END + ahead / 256.0).get("p")).isLessThan(midway);
            assertThat(at.apply(speed * END - ahead / 256.0).get("p")).isGreaterThan(midway);
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 3, 4})
    void smoothFlowKeepsItsOrderWithNoCellFlagged(int degree) {
        double[] errors = new double[2];
        for (int n = 0; n < 2; n++) {
            Problems problem = Problems.fluid(
                            FlatFlow.densityWave(Gas.alongX(1, 0.5, 1), 0.2, 1, 5.0 / 3), 5.0 / 3, 16 << n)
                    .refine(Problems.box(0.25));
            Snapshot last = problem.with(p -> p.degree = degree)
                    .with(p -> p.limiter = true)
                    .with(p -> p.end = 0.5)
                    .run();
            assertThat(last.state().counts().recomputed()
                            + last.state().counts().repairs())
                    .isZero();
            errors[n] = last.norms().orElseThrow().errors().get("rho");
        }
        double order = Math.log(errors[0] / errors[1]) / Math.log(2);
        System.out.printf("order %.2f%n", order);
        assertThat(order).isCloseTo(degree + 1, within(0.1));
    }

    /** The shock crosses level edges and a subcell region, or else the mesh follows it. */
    @ParameterizedTest
    @CsvSource({"TVD, true", "TVD, false", "WENO3, false"})
    void aBlastConservesMassMomentumAndEnergy(SubcellScheme scheme, boolean adaptive) {
        Problems problem = Problems.fluid(
                FlatFlow.blast(Gas.alongX(1, 0.3, 4), Gas.alongX(1, 0, 0.5), 0.1, 5.0 / 3), 5.0 / 3, 8, 8);
        problem.centre = new double[] {0.03, 0.02, 0};
        problem.scheme = scheme;
        problem.limiter = true;
        problem.degree = 2;
        problem.end = 0.2;
        if (adaptive) {
            problem.indicator = new Indicator(Scalar.RHO, 0.5, 0.05, 1);
        } else {
            problem.refine(
                    new Zone.Fixed(new Region.Box(new double[] {0.05, -0.05, -1}, new double[] {0.15, 0.25, 1})));
            problem.limit(scheme, new Zone.Fixed(new Region.Ball(new double[] {0, 0.2, 0}, 0.05)));
        }
        List<Snapshot> history = problem.history();
        Snapshot last = history.get(history.size() - 1);
        Map<String, Double> before = history.get(0).norms().orElseThrow().totals();
        System.out.println(last.state().counts() + " " + before + " "
                + last.norms().orElseThrow().totals());
        assertThat(last.state().counts().recomputed()).isPositive();
        last.norms()
                .orElseThrow()
                .totals()
                .forEach((name, total) -> assertThat(total).as(name).isCloseTo(before.get(name), within(1e-12)));
    }

    @Test
    void aLimitedBlastAgreesWithItsOctant() {
        Problems problem =
                Problems.fluid(FlatFlow.blast(Gas.alongX(1, 0, 4), Gas.alongX(1, 0, 0.5), 0.2, 5.0 / 3), 5.0 / 3, 8, 8);
        problem.limiter = true;
        problem.degree = 2;
        problem.end = 0.05;
        problem.probes = List.of(new double[] {-0.21, 0.01, 0}, new double[] {0.13, -0.17, 0});
        Snapshot full = problem.run();
        Snapshot octant = problem.with(p -> p.symmetry = Symmetry.OCTANT).run();
        assertThat(4 * octant.state().counts().recomputed())
                .isEqualTo(full.state().counts().recomputed());
        IntStream.range(0, 2)
                .forEach(n -> assertThat(octant.states().get(n))
                        .containsExactly(full.states().get(n), within(1e-11)));
        full.norms()
                .orElseThrow()
                .totals()
                .forEach((name, total) -> assertThat(
                                octant.norms().orElseThrow().totals().get(name))
                        .isCloseTo(total, within(1e-12)));
    }
}
