package trumpet.ops.validation;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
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
                    "Noise on the paper's meshes of 10ρ × 10ρ cells.",
                    FlatSpaceStudies::robustStability),
            new Study(
                    "gauge-wave",
                    true,
                    "The paper's Table I, in 1D. The paper does not state its time step. The reduced step is that of"
                            + " a cube of equal cells, a third of the full 1D step. At t = 1 the wave is back where it"
                            + " began, so one more run ends after a quarter of a crossing.",
                    FlatSpaceStudies::gaugeWave),
            new Study(
                    "gauge-wave-long",
                    false,
                    "A small gauge wave for a thousand crossings. The error should stay below 1% of the lapse's"
                            + " amplitude of 0.005. The paper shows it at t = 800 and 1000, and finds it appreciable at"
                            + " 1000.",
                    FlatSpaceStudies::longGaugeWave));

    /** The {@code time.safety} that gives a 1D run the step of a cube of equal cells. */
    static final double REDUCED_STEP = 0.3;

    private static final double FULL_STEP = 0.9;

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
            runner.note(Series.constraintGrowth("Growth of the constraints, ρ = " + rho, constraints));
        }
    }

    private static void gaugeWave(StudyRunner runner) throws IOException {
        runner.runs.add("`gauge-wave` with `time.safety=" + REDUCED_STEP + "`");
        Path caseFile = runner.caseFile("gauge-wave");
        Map<Integer, Table> tableOne = References.table("table-1.csv").groupedBy("degree");
        List<Figure.Curve> curves = new ArrayList<>();
        for (Map.Entry<Integer, Table> degree : tableOne.entrySet()) {
            Table paper = degree.getValue();
            double[] cells = paper.column("cells");
            List<Map<String, Double>> errors = tableOneErrors(caseFile, paper, REDUCED_STEP);
            double[] lapse = column(errors, "alpha");
            String name = "N = " + degree.getKey();
            double order =
                    StrictMath.log(lapse[0] / Series.last(lapse)) / StrictMath.log(Series.last(cells) / cells[0]);
            runner.note(Check.atMost(
                    name + ": errors of K, ψ and α on four meshes, over the paper's", 1, largestRatio(errors, paper)));
            runner.note(Check.withinPercent(name + ": order of α", degree.getKey() + 1, 5, order));
            if (!runner.quick) {
                runner.runs.add("the same with `time.safety=" + FULL_STEP + "`");
                double ratio = largestRatio(tableOneErrors(caseFile, paper, FULL_STEP), paper);
                runner.note(Check.atMost(name + ": the same errors at the full step", 1, ratio)
                        .orKnownMiss(ratio <= 1.7, "the error of ADER-DG grows with the step"));
            }
            curves.add(new Figure.Curve(name, cells, lapse));
        }
        Problem quarter =
                runner.problem("gauge-wave", "mesh.cells=[16]", "time.safety=" + REDUCED_STEP, "time.end=0.25");
        runner.note(Check.atMost(
                "N = 3, 16 cells: error of α at t = 0.25, over the paper's at t = 1",
                1,
                requireNonNull(errors(quarter).get("alpha"))
                        / requireNonNull(tableOne.get(3)).column("alpha")[0]));
        runner.draw(
                "gauge-wave",
                "Convergence on the gauge wave",
                "cells",
                "error of the lapse",
                Figure.Style.LOGARITHMIC,
                curves);
    }

    /** The errors of the shipped gauge wave for each of some rows of Table I. */
    static List<Map<String, Double>> tableOneErrors(Path caseFile, Table paper, double safety) {
        double[] degrees = paper.column("degree");
        double[] cells = paper.column("cells");
        return IntStream.range(0, cells.length)
                .mapToObj(row -> List.of(
                        "mesh.degree=" + (int) degrees[row],
                        "mesh.cells=[" + (int) cells[row] + "]",
                        "time.safety=" + safety))
                .map(changes -> errors(CaseFile.read(caseFile, changes).problem()))
                .toList();
    }

    private static double[] column(List<Map<String, Double>> errors, String field) {
        return errors.stream()
                .mapToDouble(row -> requireNonNull(row.get(field)))
                .toArray();
    }

    private static double largestRatio(List<Map<String, Double>> errors, Table paper) {
        return Series.largest(Stream.of("K", "psi", "alpha")
                .map(field -> Series.combined(column(errors, field), paper.column(field), (own, its) -> own / its))
                .flatMapToDouble(Arrays::stream)
                .toArray());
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
        double limit = 0.01 * 0.005;
        double early = Series.last(Series.window(constraints, 790, 800).column("error_alpha"));
        double late = Series.last(Series.window(constraints, 990, 1000).column("error_alpha"));
        runner.note(Check.atMost("Error of the lapse at t = 800", limit, early));
        runner.note(Check.atMost("Error of the lapse at t = 1000", limit, late)
                .orKnownMiss(late <= 0.05, "BSSNOK's constraints grow exponentially on this wave, as in the paper"));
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
