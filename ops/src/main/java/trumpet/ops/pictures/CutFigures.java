package trumpet.ops.pictures;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import trumpet.evolution.Problem;
import trumpet.ops.output.RunDirectory;
import trumpet.ops.output.Table;
import trumpet.ops.warnings.ExactSolution;
import trumpet.physics.Quantity;
import trumpet.physics.math.Vectors;
import trumpet.scheme.element.Projections;

/** The charts of the latest line cuts, beside the exact solution or else the initial data. */
record CutFigures(RunDirectory directory, Problem problem) {
    List<Figure> all() throws IOException {
        List<Figure> figures = new ArrayList<>();
        for (int n = 1; n <= problem.output().cuts().size(); n++) {
            List<Path> files = RunDirectory.list(directory.cuts(), "cut" + n + "_step\\d+\\.csv");
            for (String field : files.isEmpty()
                    ? List.<String>of()
                    : problem.output().pictures().fields()) {
                figures.add(figure("cut" + n + "-" + field, Table.read(files.get(files.size() - 1)), field));
            }
        }
        return figures;
    }

    private Figure figure(String name, Table cut, String field) {
        double time = cut.column("time")[0];
        List<double[]> points = Arrays.stream(cut.rows())
                .map(row -> Arrays.copyOfRange(row, 1, 4))
                .toList();
        double[] span = Vectors.plus(points.get(points.size() - 1), -1, points.get(0));
        int axis = IntStream.range(0, 3)
                .boxed()
                .max(Comparator.comparingDouble(n -> Math.abs(span[n])))
                .orElseThrow();
        Optional<Projections.StateFunction> exact =
                ExactSolution.holds(problem) ? problem.data().exactAt(time) : Optional.empty();
        Quantity quantity = requireNonNull(problem.model().newQuantities().get(field));
        double[] expected = points.stream()
                .mapToDouble(point -> {
                    double[] state = new double[problem.model().width()];
                    exact.orElse(problem.data()).evaluate(point, state);
                    return quantity.of(state, 0);
                })
                .toArray();
        // The initial ψ is infinite at a puncture, which would flatten the curve that matters.
        double ceiling = exact.isPresent()
                ? Double.POSITIVE_INFINITY
                : 2 * Arrays.stream(cut.column(field)).map(Math::abs).max().orElse(0);
        Arrays.setAll(expected, n -> field.equals("psi") ? Math.min(ceiling, expected[n]) : expected[n]);
        String across = "xyz".substring(axis, axis + 1);
        return new Figure(
                name,
                String.format(Locale.ROOT, "%s at t = %.4g", field, time),
                across,
                field,
                Figure.Style.LINEAR,
                List.of(
                        new Figure.Curve("Trumpet", cut.column(across), cut.column(field)),
                        new Figure.Curve(exact.isPresent() ? "exact" : "t = 0", cut.column(across), expected, true)));
    }
}
