package trumpet.ops.pictures;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import trumpet.evolution.Problem;
import trumpet.ops.output.RunDirectory;
import trumpet.ops.output.Table;
import trumpet.physics.EinsteinEuler;

/** The charts of a run's time series. Those for which it has no data are left out. */
public final class SeriesFigures {
    private final ChartSeries series;
    private final Problem problem;

    public SeriesFigures(RunDirectory directory, Problem problem) {
        series = new ChartSeries(directory);
        this.problem = problem;
    }

    /** As the series stand now. A second call reads only what the run has written since the first. */
    public List<Figure> all() throws IOException {
        Table norms = series.read("constraints.csv");
        List<Figure> figures = new ArrayList<>(new WaveFigures(series, problem).all());
        figures.addAll(new HoleFigures(series, problem.data()).all());
        if (!(problem.model() instanceof EinsteinEuler model && model.matter().frozenSpacetime())) {
            figures.add(new Figure(
                    "constraints",
                    "Constraints",
                    "t",
                    "L2 norm",
                    Figure.Style.LOGARITHMIC,
                    columns(norms, "hamiltonian|momentum")));
        }
        figures.add(
                new Figure("errors", "Errors", "t", "L2 norm", Figure.Style.LOGARITHMIC, columns(norms, "error_.*")));
        figures.add(new Figure(
                "totals",
                "Change of the rest mass",
                "t",
                "relative change",
                Figure.Style.LOGARITHMIC,
                columns(series.read("matter.csv"), "rest_mass").stream()
                        .map(curve -> new Figure.Curve(
                                "rest mass",
                                curve.x(),
                                Arrays.stream(curve.y())
                                        .map(y -> Math.abs(y / curve.y()[0] - 1))
                                        .toArray()))
                        .toList()));
        return figures.stream().filter(Figure::hasData).toList();
    }

    private static List<Figure.Curve> columns(Table table, String pattern) {
        return table.names().stream()
                .filter(name -> name.matches(pattern))
                .map(name -> new Figure.Curve(name.replace("error_", ""), table.column("time"), table.column(name)))
                .filter(curve -> Arrays.stream(curve.y()).anyMatch(y -> y > 0))
                .toList();
    }
}
