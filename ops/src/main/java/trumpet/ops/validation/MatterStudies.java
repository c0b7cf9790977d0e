package trumpet.ops.validation;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import trumpet.ops.output.Table;
import trumpet.ops.pictures.Figure;
import trumpet.physics.waves.DampedFit;

/** The paper's tests with matter. */
final class MatterStudies {
    static final List<Study> ALL = List.of(
            new Study(
                    "riemann",
                    true,
                    "The three shock tubes against the exact solution. The star state is read midway"
                            + " between the outer waves, and a shock stands where the pressure is halfway up it."
                            + " Even a scheme of first order converges as √h at a contact.",
                    MatterStudies::riemann),
            new Study(
                    "michel",
                    true,
                    "Well-balanced accretion. Errors are of ρ against the equilibrium. The bump is"
                            + " spherical, so its long run has few cells in θ.",
                    MatterStudies::michel),
            new Study(
                    "tov", false, "The paper's star in true vacuum, with the spacetime evolved.", MatterStudies::star),
            new Study(
                    "tov-ringing",
                    false,
                    "The same star with 1% less pressure, on a smaller mesh. The frequency is that of a"
                            + " damped oscillation fitted to the central density; the expected one is from Font et"
                            + " al. 2002.",
                    MatterStudies::ringing));

    /** G M☉ / c³ in milliseconds. */
    private static final double MILLISECONDS = 4.925491e-3;

    private MatterStudies() {}

    private static void riemann(StudyRunner runner) throws IOException {
        for (Map.Entry<Integer, Table> tube :
                References.table("riemann.csv").groupedBy("problem").entrySet()) {
            String name = "riemann-" + tube.getKey();
            RunFiles run = runner.quick ? runner.run(name, name, "mesh.cells=[256]") : runner.run(name, name);
            RunFiles coarse = runner.run(name + "-coarse", name, "mesh.cells=[128]");
            String prefix = "Problem " + tube.getKey() + ": ";
            checkWaves(runner, prefix, run, column -> tube.getValue().column(column)[0]);
            double[] errors = {densityError(coarse), densityError(run)};
            runner.note(Check.of(
                    prefix + "L1 error of ρ at 128 and 256 cells",
                    "falls by √2 or more",
                    Check.number(errors[0], 2) + ", " + Check.number(errors[1], 2),
                    Math.sqrt(2) * errors[1] < errors[0]));
            Table cut = run.cut();
            runner.draw(
                    name,
                    "Riemann problem " + tube.getKey(),
                    "x",
                    "ρ",
                    Figure.Style.LINEAR,
                    List.of(
                            new Figure.Curve("Trumpet", cut.column("x"), cut.column("rho")),
                            new Figure.Curve("exact", cut.column("x"), run.exactOn(cut, "rho"), true)));
        }
    }

    private static void checkWaves(StudyRunner runner, String prefix, RunFiles run, ToDoubleFunction<String> exact)
            throws IOException {
        Table cut = run.cut();
        double time = run.result().time();
        double middle = 0.5 * time * (exact.applyAsDouble("left_speed") + exact.applyAsDouble("right_speed"));
        Table star = cut.between(1, middle, 1);
        double pressure = exact.applyAsDouble("pressure");
        double percent = exact.applyAsDouble("percent");
        runner.note(Check.withinPercent(prefix + "star pressure", pressure, percent, star.column("p")[0]));
        runner.note(Check.withinPercent(
                prefix + "star velocity", exact.applyAsDouble("velocity"), percent, star.column("v_x")[0]));
        for (String side : List.of("left", "right")) {
            if (exact.applyAsDouble(side + "_shock") == 1) {
                double[] x = cut.column("x");
                double[] p = cut.column("p");
                double halfway = 0.5 * (pressure + (side.equals("left") ? p[0] : Series.last(p)));
                double[] behind = IntStream.range(0, x.length)
                        .filter(n -> p[n] > halfway)
                        .mapToDouble(n -> x[n])
                        .toArray();
                double shock = side.equals("left") ? behind[0] : Series.last(behind);
                double cells = (shock - time * exact.applyAsDouble(side + "_speed"))
                        / run.problem().domain().cellWidth(0, 0);
                runner.note(Check.atMost(prefix + "error of the " + side + " shock, in cells", 1, Math.abs(cells)));
            }
        }
    }

    private static double densityError(RunFiles run) throws IOException {
        Table cut = run.cut();
        return Arrays.stream(Series.difference(cut.column("rho"), run.exactOn(cut, "rho")))
                .map(Math::abs)
                .average()
                .orElseThrow();
    }

    private static void michel(StudyRunner runner) throws IOException {
        RunFiles still = runner.run(
                "michel-still", "michel", "initial-data.perturbation=0", "time.end=" + (runner.quick ? "0.2" : "2"));
        double least = Arrays.stream(still.cut().column("rho")).min().orElseThrow();
        runner.note(Check.atMost(
                "Unperturbed: error over the least density",
                1e-12,
                Series.largest(still.series("constraints").column("error_rho")) / least));
        RunFiles run = runner.quick
                ? runner.run("michel", "michel", "mesh.cells=[10,2]", "time.end=200")
                : runner.run("michel", "michel", "mesh.cells=[64,2]");
        Figure.Curve error = run.curve("error of ρ", "constraints", "error_rho");
        runner.note(Check.atMost(
                "Perturbed: final error over the initial one", 1e-3, Series.last(error.y()) / error.y()[0]));
        runner.draw(
                "michel",
                "The bump in Michel's flow is swept away",
                "t",
                "root mean square",
                Figure.Style.LOGARITHMIC,
                List.of(error));
    }

    private static void star(StudyRunner runner) throws IOException {
        RunFiles run = runner.run("tov", "tov");
        Figure.Curve density = centralDensity(run);
        runner.note(Check.atMostPercent("Largest change of the central density", 1, Series.largest(density.y())));
        runner.note(Check.atMost(
                "Largest relative change of the rest mass",
                1e-4,
                Series.largest(Series.drift(run.series("matter").column("rest_mass")))));
        runner.draw("tov", "The star at rest", "t", "ρ / ρ(0) − 1", Figure.Style.LINEAR, List.of(density));
    }

    private static Figure.Curve centralDensity(RunFiles run) throws IOException {
        Figure.Curve density = run.curve("central density", "probes", "rho");
        return new Figure.Curve(density.label(), density.x(), Series.drift(density.y()));
    }

    private static void ringing(StudyRunner runner) throws IOException {
        RunFiles run = runner.run(
                "tov-ringing",
                "tov",
                "initial-data.perturbation=-0.01",
                "mesh { cells = [8,8,8], lower = [-36,-36,-36], upper = [36,36,36] }",
                "mesh.refine=[{level=1,half-width=18}]",
                "subcells.regions=[{radius=9}]",
                "time.end=450");
        Figure.Curve density = centralDensity(run);
        double toKilohertz = 1 / (2 * Math.PI * MILLISECONDS);
        double frequency =
                DampedFit.of(density.x(), density.y(), 1.44 / toKilohertz).frequency();
        runner.note(Check.withinPercent("Fundamental frequency in kHz", 1.44, 3, frequency * toKilohertz));
        runner.draw("tov-ringing", "The star rings", "t", "ρ / ρ(0) − 1", Figure.Style.LINEAR, List.of(density));
    }
}
