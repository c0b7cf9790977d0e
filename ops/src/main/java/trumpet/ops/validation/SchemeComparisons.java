package trumpet.ops.validation;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.time.Duration;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import trumpet.evolution.Problem;
import trumpet.evolution.SerialEvolution;
import trumpet.ops.bench.Stopwatch;
import trumpet.ops.output.Table;
import trumpet.ops.pictures.Figure;
import trumpet.physics.Vacuum;
import trumpet.physics.comparison.Axis;
import trumpet.physics.comparison.GridRun;
import trumpet.physics.comparison.GridScheme;

/** The paper's comparisons of ADER-DG with finite differences. */
final class SchemeComparisons {
    static final List<Study> ALL = List.of(
            new Study(
                    "cweno-errors",
                    true,
                    "The errors of the lapse in the paper's Tables II (equal elements) and III (equal"
                            + " degrees of freedom). The paper does not give their amplitude and final time; we take"
                            + " those of Table I, 0.1 and 1. CWENO steps with Runge-Kutta of order 3 or 4 at Δt Σ λ/h"
                            + " = 0.9. Nothing depends on y and z, so one row of cubic cells stands for the whole"
                            + " cube.",
                    SchemeComparisons::errors),
            new Study(
                    "cweno-times",
                    false,
                    "The times of Tables II and III, of ADER-DG over CWENO on one thread: for an element"
                            + " update (TEU), for an update of a degree of freedom (TDU), and for the whole run"
                            + " (WCT). Steps of the two schemes on the whole cube are timed in turn, and WCT is their"
                            + " time multiplied by the steps to t = 1. The paper concludes that TDU is below 1.",
                    SchemeComparisons::times),
            new Study(
                    "three-schemes",
                    false,
                    "One puncture by ADER-DG, by CWENO of order 7, and by sixth-order differences on"
                            + " second-order BSSNOK. The paper compares them at t = 500; here it is t = 10, when the"
                            + " fields still change fast. The grid of the differences is an octant of 32³ points"
                            + " whose spacing grows from 1/7. Differences are from the second-order solution, for 1 ≤"
                            + " x ≤ 6 on the grid line beside the axis, over its largest value there.",
                    SchemeComparisons::puncture));

    /** One comparison in the paper's Tables II and III: a CWENO grid and a DG mesh of the same order. */
    private record Contest(StudyRunner runner, Table paper, int row) {
        double get(String column) {
            return paper.column(column)[row];
        }

        String name() {
            return String.format(
                    Locale.ROOT,
                    "Table %s, order %.0f, CWENO %.0f³, DG %.0f³",
                    "I".repeat((int) get("table")),
                    get("order"),
                    get("fd_points"),
                    get("dg_cells"));
        }

        Problem elements(boolean whole) {
            int cells = (int) get("dg_cells");
            double half = whole ? 0.5 : 0.5 / cells;
            return runner.problem(
                    "gauge-wave",
                    "mesh.degree=" + ((int) get("order") - 1),
                    "mesh.cells=" + (whole ? List.of(cells, cells, cells) : List.of(cells, 1, 1)),
                    "mesh.lower=" + List.of(-0.5, -half, -half),
                    "mesh.upper=" + List.of(0.5, half, half),
                    "time.safety=0.9",
                    "output { every = 1, cuts = [], slices = false }");
        }

        GridRun grid(boolean whole) {
            int points = (int) get("fd_points");
            Axis along = new Axis.Periodic(points, 1.0 / points);
            Axis across = whole ? along : new Axis.Periodic(1, 1.0 / points);
            Problem wave = elements(false);
            return new GridRun(
                    get("order") == 3 ? GridScheme.CWENO3 : GridScheme.CWENO5,
                    (Vacuum) wave.model(),
                    wave.data(),
                    List.of(along, across, across));
        }
    }

    private SchemeComparisons() {}

    private static List<Contest> contests(StudyRunner runner) throws IOException {
        Table paper = References.table("tables-2-3.csv");
        return IntStream.range(0, paper.rows().length)
                .mapToObj(row -> new Contest(runner, paper, row))
                .toList();
    }

    private static void errors(StudyRunner runner) throws IOException {
        for (Contest contest : contests(runner)) {
            double grid = contest.grid(false).advanceTo(1).lapseError();
            double elements = requireNonNull(
                    FlatSpaceStudies.errors(contest.elements(false)).get("alpha"));
            runner.note(Check.of(
                    contest.name(),
                    pair(contest.get("fd_error"), contest.get("dg_error"), 3) + ", or at most 10% more",
                    pair(grid, elements, 3),
                    grid <= 1.1 * contest.get("fd_error") && elements <= 1.1 * contest.get("dg_error")));
        }
    }

    private static String pair(double first, double second, int digits) {
        return Check.number(first, digits) + " and " + Check.number(second, digits);
    }

    private static void times(StudyRunner runner) throws IOException {
        for (Contest contest : contests(runner)) {
            GridRun grid = contest.grid(true);
            SerialEvolution elements = new SerialEvolution(contest.elements(true));
            // The first call only measures the initial data, and takes no step.
            elements.step();
            double[] seconds = Stopwatch.inTurn(Duration.ofSeconds(4), List.of(grid::step, elements::step));
            double step = seconds[1] / seconds[0];
            double element = step * StrictMath.pow(contest.get("fd_points") / contest.get("dg_cells"), 3);
            double point = element / StrictMath.pow(contest.get("order"), 3);
            double whole = step / elements.stepLength() * grid.stepLength();
            runner.note(Check.of(
                    contest.name() + ": TDU; TEU and WCT",
                    "TDU below 1. The paper has " + Check.number(contest.get("tdu"), 2) + "; "
                            + pair(contest.get("teu"), contest.get("wct"), 3),
                    Check.number(point, 2) + "; " + pair(element, whole, 2),
                    point < 1));
        }
    }

    private static void puncture(StudyRunner runner) throws IOException {
        Problem hole = runner.problem("single-puncture");
        List<Axis> axes = Collections.nCopies(3, new Axis.Stretched(32, 1.0 / 7, 1.4));
        GridRun central = new GridRun(GridScheme.CENTRAL6, (Vacuum) hole.model(), hole.data(), axes).advanceTo(10);
        GridRun cweno = new GridRun(GridScheme.CWENO7, (Vacuum) hole.model(), hole.data(), axes).advanceTo(10);
        List<double[]> line =
                central.firstLine().stream().filter(point -> point[0] <= 8).toList();
        String[] smallBox = {
            "mesh { cells = [8,8,8], lower = [-36,-36,-36], upper = [36,36,36] }",
            "mesh.refine=[{level=2,half-width=9}]",
            "time.end=10"
        };
        runner.runs.add("`single-puncture` with `" + String.join("`, `", smallBox) + "`");
        String probes = "output.probes=" + line.stream().map(Arrays::toString).toList();
        Problem problem = runner.problem(
                "single-puncture",
                Stream.concat(Arrays.stream(smallBox), Stream.of(probes, "output.horizons=false"))
                        .toArray(String[]::new));
        List<double[]> states =
                new SerialEvolution(problem).run(snapshot -> {}).states().subList(0, line.size());
        double[] x = line.stream().mapToDouble(point -> point[0]).toArray();
        for (String name : List.of("alpha", "beta_x", "K", "psi")) {
            double[] reference = Arrays.copyOf(central.alongFirstLine(name), x.length);
            List<Figure.Curve> curves = List.of(
                    new Figure.Curve(
                            "ADER-DG",
                            x,
                            states.stream()
                                    .mapToDouble(state -> requireNonNull(
                                            problem.model().describe(state).get(name)))
                                    .toArray()),
                    new Figure.Curve("CWENO7", x, Arrays.copyOf(cweno.alongFirstLine(name), x.length)),
                    new Figure.Curve("second-order BSSNOK", x, reference, true));
            UnaryOperator<double[]> outside =
                    values -> Series.combined(x, values, (at, value) -> at >= 1 && at <= 6 ? value : 0);
            for (Figure.Curve curve : curves.subList(0, 2)) {
                double difference = Series.largest(outside.apply(Series.difference(curve.y(), reference)));
                runner.note(Check.atMostPercent(
                        name + ": " + curve.label(), 2, difference / Series.largest(outside.apply(reference))));
            }
            runner.draw(
                    "three-schemes-" + name,
                    name + " of one puncture at t = 10",
                    "x",
                    name,
                    Figure.Style.LINEAR,
                    curves);
        }
    }
}
