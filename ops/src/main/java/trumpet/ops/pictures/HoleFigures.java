package trumpet.ops.pictures;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.DoubleBinaryOperator;
import java.util.function.ToDoubleFunction;
import trumpet.ops.output.BinaryFiles;
import trumpet.ops.output.HoleFiles;
import trumpet.ops.output.Table;
import trumpet.ops.warnings.RunWarnings.Hole;
import trumpet.physics.initialdata.InitialData;
import trumpet.physics.initialdata.PunctureData;
import trumpet.physics.math.Vectors;
import trumpet.physics.orbit.Orbit;

/** The charts of the black holes: their orbit, their masses and spins, and the drift of those. */
record HoleFigures(ChartSeries series, InitialData data) {
    /** A hole has swallowed its junk radiation, or rung down, this many total masses after it was first found. */
    private static final double SETTLING = 50;
    /** Drifts are drawn in multiples of this. */
    private static final double UNIT = 1e-4;
    /** A hole whose spin stays below this has none worth a chart. */
    private static final double LEAST_SPIN = 1e-9;

    List<Figure> all() throws IOException {
        Table punctures = series.read("punctures.csv");
        Table horizons = series.read("horizons.csv");
        Map<Integer, Table> tracks = punctures.groupedBy("puncture");
        NavigableMap<Double, List<Hole>> searches = HoleFiles.searches(horizons);
        NavigableMap<Integer, NavigableMap<Double, Hole>> holes = byHole(searches, false);
        List<Figure> figures = new ArrayList<>();
        figures.add(new Figure(
                "tracks",
                "Puncture tracks",
                "x",
                "y",
                Figure.Style.EQUAL_AXES,
                tracks.entrySet().stream()
                        .map(track -> new Figure.Curve(
                                name(track.getKey()),
                                track.getValue().column("x"),
                                track.getValue().column("y")))
                        .toList()));
        if (tracks.size() == 2 && data instanceof PunctureData binary) {
            figures.addAll(orbit(new BinaryFiles(punctures, horizons), binary.admMassOf(0) + binary.admMassOf(1)));
        }
        NavigableMap<Integer, NavigableMap<Double, Hole>> settled = settled(searches);
        // A hole that has no settled stretch, as early in a run, is drawn whole.
        holes.headMap(data.punctures().size(), true).forEach(settled::putIfAbsent);
        boolean spins = searches.values().stream().flatMap(List::stream).anyMatch(hole -> hole.spin() > LEAST_SPIN);
        figures.add(chart("horizons", "Horizon masses", "mass", values(holes, Hole::mass)));
        figures.add(chart("spins", "Horizon spins", "|χ|", spins ? values(holes, Hole::spin) : List.of()));
        figures.add(chart(
                "mass-drift",
                "Drift of the irreducible masses",
                "relative change / 10⁻⁴",
                drifts(settled, Hole::irreducibleMass, (now, first) -> now / first - 1)));
        figures.add(chart(
                "spin-drift",
                "Drift of the spins",
                "change of |χ| / 10⁻⁴",
                spins ? drifts(settled, Hole::spin, (now, first) -> now - first) : List.of()));
        return figures;
    }

    private static Figure chart(String name, String title, String up, List<Figure.Curve> curves) {
        return new Figure(name, title, "t", up, Figure.Style.LINEAR, curves);
    }

    private String name(int number) {
        return number > data.punctures().size() ? "final hole" : "hole " + number;
    }

    /** The separation, and the turns of the line between the holes up to their merger. */
    private static List<Figure> orbit(BinaryFiles files, double mass) {
        double[] separations =
                Arrays.stream(files.separations()).mapToDouble(Vectors::norm).toArray();
        Figure separation = chart(
                "separation",
                String.format(Locale.ROOT, "Separation: %.2f", separations[separations.length - 1]),
                "coordinate distance",
                List.of(new Figure.Curve(
                        "separation", files.track(2).orElseThrow().column("time"), separations)));
        Orbit orbit = files.orbit(mass).orElseThrow();
        Figure turns = chart(
                "orbits",
                String.format(Locale.ROOT, "Orbits: %.2f", orbit.orbits())
                        + files.mergerTime()
                                .map(time -> ", merged at t = " + Math.round(time))
                                .orElse(""),
                "orbits",
                List.of(new Figure.Curve("orbits", orbit.times(), Vectors.scaled(orbit.phases(), 0.5 / Math.PI))));
        return orbit.orbits() > 1e-6 ? List.of(separation, turns) : List.of(separation);
    }

    /** Each hole's history; if {@code alone}, without the times at which another is close to it. */
    private static NavigableMap<Integer, NavigableMap<Double, Hole>> byHole(
            Map<Double, List<Hole>> searches, boolean alone) {
        NavigableMap<Integer, NavigableMap<Double, Hole>> holes = new TreeMap<>();
        searches.forEach((time, found) -> found.stream()
                .filter(hole -> !alone || hole.isAloneAmong(found))
                .forEach(hole -> holes.computeIfAbsent(hole.number(), number -> new TreeMap<>())
                        .put(time, hole)));
        return holes;
    }

    /**
     * The part of each history in which mass and spin should be constant. Junk radiation, tides and the ringdown change
     * them by far more than a good run drifts, and would flatten the curves.
     */
    private NavigableMap<Integer, NavigableMap<Double, Hole>> settled(NavigableMap<Double, List<Hole>> searches) {
        NavigableMap<Integer, NavigableMap<Double, Hole>> settled = new TreeMap<>();
        byHole(searches, true).forEach((number, history) -> {
            double wait = SETTLING
                    * searches.values().iterator().next().stream()
                            .mapToDouble(Hole::mass)
                            .sum();
            NavigableMap<Double, Hole> late = history.tailMap(history.firstKey() + 0.99 * wait, true);
            if (late.size() > 2) {
                settled.put(number, late);
            }
        });
        return settled;
    }

    private List<Figure.Curve> values(Map<Integer, NavigableMap<Double, Hole>> holes, ToDoubleFunction<Hole> value) {
        return holes.entrySet().stream()
                .map(hole -> new Figure.Curve(
                        name(hole.getKey()),
                        hole.getValue().keySet().stream()
                                .mapToDouble(time -> time)
                                .toArray(),
                        hole.getValue().values().stream().mapToDouble(value).toArray()))
                .toList();
    }

    private List<Figure.Curve> drifts(
            Map<Integer, NavigableMap<Double, Hole>> holes, ToDoubleFunction<Hole> value, DoubleBinaryOperator change) {
        return values(holes, value).stream()
                .map(curve -> new Figure.Curve(
                        String.format(Locale.ROOT, "%s since t = %.0f", curve.label(), curve.x()[0]),
                        curve.x(),
                        Arrays.stream(curve.y())
                                .map(now -> change.applyAsDouble(now, curve.y()[0]) / UNIT)
                                .toArray()))
                .toList();
    }
}
