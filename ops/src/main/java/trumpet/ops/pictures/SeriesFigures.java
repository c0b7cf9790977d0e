package trumpet.ops.pictures;

import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import trumpet.ops.output.RunDirectory;
import trumpet.ops.output.Table;
import trumpet.ops.output.WaveFiles;
import trumpet.physics.EinsteinEuler;
import trumpet.physics.run.Problem;
import trumpet.physics.waves.Mode;

/** The charts of a run's time series. Those for which it has no data are left out. */
public record SeriesFigures(RunDirectory directory, Problem problem) {
    public List<Figure> all() throws IOException {
        Table norms = table("constraints.csv");
        List<Figure> figures = new ArrayList<>(waveform());
        figures.add(new Figure(
                "tracks",
                "Puncture tracks",
                "x",
                "y",
                Figure.Style.EQUAL_AXES,
                grouped("punctures.csv", "puncture", "x", "y")));
        figures.add(new Figure(
                "horizons",
                "Horizon masses",
                "t",
                "mass",
                Figure.Style.LINEAR,
                grouped("horizons.csv", "horizon", "time", "mass")));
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
                columns(table("matter.csv"), "rest_mass").stream()
                        .map(curve -> new Figure.Curve(
                                "rest mass",
                                curve.x(),
                                Arrays.stream(curve.y())
                                        .map(y -> Math.abs(y / curve.y()[0] - 1))
                                        .toArray()))
                        .toList()));
        return figures.stream().filter(Figure::hasData).toList();
    }

    private Table table(String name) throws IOException {
        return Table.read(directory.root().resolve(name));
    }

    private static List<Figure.Curve> columns(Table table, String pattern) {
        return table.names().stream()
                .filter(name -> name.matches(pattern))
                .map(name -> new Figure.Curve(name.replace("error_", ""), table.column("time"), table.column(name)))
                .filter(curve -> Arrays.stream(curve.y()).anyMatch(y -> y > 0))
                .toList();
    }

    private List<Figure.Curve> grouped(String file, String number, String across, String up) throws IOException {
        return table(file).groupedBy(number).entrySet().stream()
                .map(group -> new Figure.Curve(
                        group.getKey() > problem.data().punctures().size()
                                ? "common horizon"
                                : number + " " + group.getKey(),
                        group.getValue().column(across),
                        group.getValue().column(up)))
                .toList();
    }

    /** The (2, 2) mode on the innermost sphere: outer ones are often too coarse, or not reached yet. */
    private List<Figure> waveform() throws IOException {
        if (problem.output().waveRadii().isEmpty()) {
            return List.of();
        }
        double radius = Collections.min(problem.output().waveRadii());
        Table mode = table(WaveFiles.fileName(new Mode(2, 2), radius));
        Function<ToDoubleFunction<double[]>, double[]> scaled = part -> Arrays.stream(mode.rows())
                .mapToDouble(row -> radius * part.applyAsDouble(row))
                .toArray();
        return List.of(new Figure(
                "waveform",
                "The (2, 2) mode of Ψ₄ at r = "
                        + BigDecimal.valueOf(radius).stripTrailingZeros().toPlainString(),
                "t",
                "r Ψ₄",
                Figure.Style.LINEAR,
                List.of(
                        new Figure.Curve("real", mode.column(0), scaled.apply(row -> row[1])),
                        new Figure.Curve("imaginary", mode.column(0), scaled.apply(row -> row[2])),
                        new Figure.Curve(
                                "amplitude", mode.column(0), scaled.apply(row -> Math.hypot(row[1], row[2])), true))));
    }
}
