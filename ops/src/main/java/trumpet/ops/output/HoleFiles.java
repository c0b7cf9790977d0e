package trumpet.ops.output;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import trumpet.evolution.Snapshot;
import trumpet.evolution.Task;
import trumpet.ops.warnings.RunWarnings;
import trumpet.physics.diagnostics.Row;
import trumpet.physics.holes.Holes;
import trumpet.physics.holes.Horizon;
import trumpet.physics.math.Vectors;

/** The time series of punctures and horizons. */
public final class HoleFiles {
    /** A regular expression for their names. */
    static final String SERIES = "(punctures|horizons)\\.csv|BH_diagnostics\\.ah\\d+\\.gp";

    /** The columns of AHFinderDirect's files that are filled. The others hold nan. */
    private static final Map<Integer, String> COLUMNS = new TreeMap<>(Map.ofEntries(
            Map.entry(1, "cctk_iteration"),
            Map.entry(2, "cctk_time"),
            Map.entry(3, "centroid_x"),
            Map.entry(4, "centroid_y"),
            Map.entry(5, "centroid_z"),
            Map.entry(6, "min radius"),
            Map.entry(7, "max radius"),
            Map.entry(8, "mean radius"),
            Map.entry(26, "area"),
            Map.entry(27, "m_irreducible"),
            Map.entry(28, "areal radius")));

    private static final int UNFILLED = 17;

    private HoleFiles() {}

    static void append(SeriesFiles files, Snapshot snapshot) throws IOException {
        double time = snapshot.state().time();
        Holes holes = snapshot.state().holes();
        files.appendCsv(
                "punctures.csv",
                IntStream.range(0, holes.tracks().size())
                        .mapToObj(n -> Row.at(time)
                                .with("puncture", n + 1)
                                .withVector("", holes.tracks().get(n).position())
                                .withVector("v_", holes.tracks().get(n).velocity())
                                .build())
                        .toList());
        for (Horizon horizon : snapshot.order().has(Task.HORIZONS) ? holes.horizons() : List.<Horizon>of()) {
            files.appendCsv(
                    "horizons.csv",
                    List.of(Row.at(time)
                            .with("horizon", horizon.number())
                            .withVector("", horizon.centroid())
                            .with("irreducible_mass", horizon.irreducibleMass())
                            .with("mass", horizon.mass())
                            .withVector("spin_", horizon.spin())
                            .build()));
            Stream<?> values = Stream.<Stream<?>>of(
                            Stream.of(snapshot.state().step(), time),
                            Arrays.stream(horizon.centroid()).boxed(),
                            Arrays.stream(horizon.radii()).boxed(),
                            Collections.nCopies(UNFILLED, "nan").stream(),
                            Stream.of(horizon.area(), horizon.irreducibleMass(), 2 * horizon.irreducibleMass()))
                    .flatMap(part -> part);
            files.append(
                    "BH_diagnostics.ah" + horizon.number() + ".gp",
                    () -> header(horizon.number()),
                    SeriesFiles.row("\t", values));
        }
    }

    /** The holes that each search has found so far, by its time. */
    public static NavigableMap<Double, List<RunWarnings.Hole>> searches(Table table) {
        List<String> names = table.names();
        int centre = names.indexOf("x");
        int spin = names.indexOf("spin_x");
        NavigableMap<Double, List<RunWarnings.Hole>> searches = new TreeMap<>();
        for (double[] row : table.rows()) {
            searches.computeIfAbsent(row[0], time -> new ArrayList<>())
                    .add(new RunWarnings.Hole(
                            (int) row[names.indexOf("horizon")],
                            Arrays.copyOfRange(row, centre, centre + 3),
                            row[names.indexOf("mass")],
                            Vectors.norm(Arrays.copyOfRange(row, spin, spin + 3))));
        }
        return searches;
    }

    private static String header(int number) {
        return COLUMNS.entrySet().stream()
                .map(column -> String.format(Locale.ROOT, "# column %2d = %s", column.getKey(), column.getValue()))
                .collect(Collectors.joining("\n", "# apparent horizon " + number + "\n#\n", "\n"));
    }
}
