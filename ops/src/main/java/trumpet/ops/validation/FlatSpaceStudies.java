package trumpet.ops.validation;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import trumpet.evolution.Problem;
import trumpet.evolution.SerialEvolution;
import trumpet.ops.casefile.CaseFile;
import trumpet.ops.output.Table;
import trumpet.ops.pictures.Figure;

/** The paper's tests of flat space. */
final class FlatSpaceStudies {
    static final List<Study> ALL = List.of(
            new Study(
                    "linear-wave",
                    true,
                    "A weak gravitational wave against the exact solution. The paper's constraints stay at round-off.",
                    FlatSpaceStudies::linearWave),
            new Study(
                    "robust-stability",
                    true,
                    "Noise on the paper's meshes of 10ρ × 10ρ cells. The growth is the peak of a"
                            + " constraint in the second half of a run over that in the first. Linear growth, which"
                            + " the paper reports, gives 2, or somewhat more after a late start.",
                    FlatSpaceStudies::robustStability),
            new Study(
                    "gauge-wave",
                    true,
                    "The paper's Table I, in 1D with the step of a cube of equal cells. The error grows"
                            + " with the step, which the paper does not state: at the full 1D step it is 1.3 to 1.6"
                            + " times the paper's.",
                    FlatSpaceStudies::gaugeWave),
            new Study(
                    "gauge-wave-long",
                    false,
                    "A small gauge wave for a thousand crossings. As in the paper, its constraints grow"
                            + " exponentially.",
                    FlatSpaceStudies::longGaugeWave));

    private FlatSpaceStudies() {}

    private static void linearWave(StudyRunner runner) throws IOException {
        RunFiles run =
                runner.run("linear-wave", "linear-wave", "mesh.cells=[32]", "time.end=" + (runner.quick ? 10 : 1000));
        double[] exact = run.exactOn(run.cut(), "At_yy");
        double error = Series.largest(Series.difference(run.cut().column("At_yy"), exact)) / Series.largest(exact);
        runner.note(Check.atMostPercent("Error of Ã_yy, over its amplitude", 1, error));
        runner.note(Check.atMost(
                "Hamiltonian constraint",
                1e-13,
                Series.largest(run.series("constraints").column("hamiltonian"))));
    }

    private static void robustStability(StudyRunner runner) throws IOException {
        double[] ends = runner.quick ? new double[] {8} : new double[] {40, 8, 4, 2};
        for (int rho = 1; rho <= ends.length; rho++) {
            Table constraints = runner.run(
                            "robust-stability-" + rho,
                            "robust-stability",
                            "mesh.cells=[" + 10 * rho + "," + 10 * rho + "]",
                            "initial-data.amplitude=" + Check.number(1e-8 / (rho * rho), 4),
                            "time.end=" + Check.number(ends[rho - 1], 3),
                            "output.every=0.1")
                    .series("constraints");
            runner.note(Check.atMost("Growth of the constraints, ρ = " + rho, 3, Series.growth(constraints)));
        }
    }

    private static void gaugeWave(StudyRunner runner) throws IOException {
        runner.runs.add("`gauge-wave` with `time.safety=0.3`");
        List<Figure.Curve> curves = new ArrayList<>();
        for (Map.Entry<Integer, Table> degree :
                References.table("table-1.csv").groupedBy("degree").entrySet()) {
            Table paper = degree.getValue();
            double[] cells = paper.column("cells");
            double[] lapse = new double[cells.length];
            double share = 0;
            for (int row = 0; row < cells.length; row++) {
                Map<String, Double> errors =
                        tableOneErrors(runner.caseFile("gauge-wave"), degree.getKey(), (int) cells[row]);
                for (String field : List.of("K", "psi", "alpha")) {
                    share = Math.max(share, requireNonNull(errors.get(field)) / paper.column(field)[row]);
                }
                lapse[row] = requireNonNull(errors.get("alpha"));
            }
            String name = "N = " + degree.getKey();
            double order =
                    StrictMath.log(lapse[0] / Series.last(lapse)) / StrictMath.log(Series.last(cells) / cells[0]);
            runner.note(Check.atMost(name + ": errors of K, ψ and α on four meshes, over the paper's", 1.1, share));
            runner.note(Check.withinPercent(name + ": order of α", degree.getKey() + 1, 5, order));
            curves.add(new Figure.Curve(name, cells, lapse));
        }
        runner.draw(
                "gauge-wave",
                "Convergence on the gauge wave",
                "cells",
                "error of the lapse",
                Figure.Style.LOGARITHMIC,
                curves);
    }

    /** The errors of the shipped gauge wave on one mesh of Table I. */
    static Map<String, Double> tableOneErrors(Path caseFile, int degree, int cells) {
        List<String> changes = List.of("mesh.degree=" + degree, "mesh.cells=[" + cells + "]", "time.safety=0.3");
        return errors(CaseFile.read(caseFile, changes).problem());
    }

    /** The errors at the end of a run in memory. */
    static Map<String, Double> errors(Problem problem) {
        return new SerialEvolution(problem)
                .run(snapshot -> {})
                .norms()
                .orElseThrow()
                .errors();
    }

    private static void longGaugeWave(StudyRunner runner) throws IOException {
        RunFiles run = runner.run("gauge-wave-long", "gauge-wave-long", "mesh.cells=[40]");
        Table constraints = run.series("constraints");
        for (int time : new int[] {800, 1000}) {
            double error = Series.last(constraints.between(0, 0, time).column("error_alpha"));
            runner.note(Check.reported("Error of the lapse at t = " + time, "", Check.number(error, 2)));
        }
        runner.draw(
                "gauge-wave-long",
                "Constraints of the long gauge wave",
                "t",
                "root mean square",
                Figure.Style.LOGARITHMIC,
                List.of(
                        run.curve("Hamiltonian", "constraints", "hamiltonian"),
                        run.curve("momentum", "constraints", "momentum")));
    }
}
