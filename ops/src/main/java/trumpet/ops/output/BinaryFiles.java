package trumpet.ops.output;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import trumpet.physics.math.Vectors;
import trumpet.physics.orbit.CentreOfMass;
import trumpet.physics.orbit.Orbit;

/** Reads what punctures.csv and horizons.csv say of a binary. */
public final class BinaryFiles {
    /** The number of the common horizon. */
    public static final int COMMON = 3;

    /** A horizon at one time, with its dimensionless spin. */
    public record Hole(double mass, double[] spin) {}

    private final Map<Integer, Table> punctures;
    private final Map<Integer, Table> horizons;

    public BinaryFiles(Path directory) throws IOException {
        this(Table.read(directory.resolve("punctures.csv")), Table.read(directory.resolve("horizons.csv")));
    }

    public BinaryFiles(Table punctures, Table horizons) {
        this.punctures = punctures.groupedBy("puncture");
        this.horizons = horizons.groupedBy("horizon");
    }

    /** The rows of hole 1 or 2, or of the {@link #COMMON} horizon. Empty if it was never found. */
    public Optional<Table> horizon(int number) {
        return Optional.ofNullable(horizons.get(number));
    }

    /** When the common horizon was first found. */
    public Optional<Double> mergerTime() {
        return horizon(COMMON).map(table -> table.column("time")[0]);
    }

    /** The common horizon when it was last found. */
    public Optional<Hole> remnant() {
        return horizon(COMMON).map(table -> {
            int last = table.rows().length - 1;
            return new Hole(table.column("mass")[last], vectors(table, "spin_")[last]);
        });
    }

    /** One vector for each row, from the columns named prefix + x, y and z. */
    public static double[][] vectors(Table table, String prefix) {
        double[] x = table.column(prefix + "x");
        double[] y = table.column(prefix + "y");
        double[] z = table.column(prefix + "z");
        return IntStream.range(0, x.length)
                .mapToObj(n -> new double[] {x[n], y[n], z[n]})
                .toArray(double[][]::new);
    }

    /** The rows of puncture 1 or 2. Empty unless the run has two. */
    public Optional<Table> track(int number) {
        return Optional.ofNullable(punctures.size() == 2 ? punctures.get(number) : null);
    }

    /** The vector from puncture 2 to puncture 1, at each time of the {@link #track} of puncture 2. */
    public double[][] separations() {
        double[][] first = vectors(track(1).orElseThrow(), "");
        double[][] second = vectors(track(2).orElseThrow(), "");
        return IntStream.range(0, second.length)
                .mapToObj(n -> Vectors.plus(first[n], -1, second[n]))
                .toArray(double[][]::new);
    }

    /** How holes of these masses drift together. Empty unless they have orbited for long enough to tell. */
    public Optional<CentreOfMass> centreOfMass(double first, double second) {
        double mass = first + second;
        return orbit(mass).flatMap(orbit -> {
            double[][] separations = separations();
            double[][] means = vectors(track(2).orElseThrow(), "");
            Arrays.setAll(means, n -> Vectors.plus(means[n], first / mass, separations[n]));
            return CentreOfMass.of(orbit, means);
        });
    }

    public Optional<Orbit> orbit(double mass) {
        return track(2).map(second -> Orbit.of(
                second.column("time"), separations(), mass, mergerTime().orElse(Double.POSITIVE_INFINITY)));
    }
}
