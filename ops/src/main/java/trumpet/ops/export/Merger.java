package trumpet.ops.export;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.hipparchus.analysis.interpolation.LinearInterpolator;
import org.hipparchus.analysis.polynomials.PolynomialSplineFunction;
import org.hipparchus.complex.Complex;
import trumpet.ops.BadInputException;
import trumpet.ops.output.BinaryFiles;
import trumpet.ops.output.RunResult;
import trumpet.ops.output.RunStrain;
import trumpet.ops.output.Table;
import trumpet.physics.math.Vectors;
import trumpet.physics.waves.Chirp;
import trumpet.physics.waves.Mode;
import trumpet.physics.waves.Signal;
import trumpet.physics.waves.Waveform;

/** A run whose holes have merged and rung down, with what the exported files say of it. Units are the run's. */
final class Merger {
    /** The waveform must go on for so many masses after its peak, by when it has fallen about tenfold. */
    private static final double RINGDOWN = 40;

    private static final double FEWEST_ORBITS = 0.1;

    /** Smaller components become 0, since LAL's models for aligned spins refuse even the slightest tilt. */
    private static final double ROUND_OFF = 1e-12;

    private final BinaryFiles files;
    private final RunResult result;
    private final Waveform strain;
    private final Chirp quadrupole;
    private final double referenceTime;

    Merger(Path directory, Consumer<String> warn) throws IOException {
        files = new BinaryFiles(directory);
        if (files.track(1).isEmpty()) {
            throw new BadInputException(directory + " has no tracks of two punctures; only a binary can be exported");
        }
        if (files.mergerTime().isEmpty()) {
            throw new BadInputException(String.format(
                    Locale.ROOT,
                    "%s has not merged: it has no common horizon up to t = %.1f. Resume it with a later time.end,"
                            + " and with output.horizons on",
                    directory,
                    Arrays.stream(track(1).column("time")).max().orElse(0)));
        }
        result = RunResult.read(directory)
                .filter(summary -> summary.totalMass() > 0)
                .orElseThrow(() -> new BadInputException(
                        directory + " has no summary of its punctures; let the run finish, or stop it"));
        if (orbits() < FEWEST_ORBITS || !(hasHorizon(1) && hasHorizon(2))) {
            throw new BadInputException(directory + " cannot be exported: the formats need two holes that orbit, each"
                    + " with a horizon of its own before they merge");
        }
        strain = RunStrain.read(directory, warn).waveform();
        quadrupole = new Chirp(strain.mode(Mode.QUADRUPOLE), 0, result.totalMass());
        if (quadrupole.peak().isEmpty() || quadrupole.signal().end() < peakTime() + RINGDOWN * result.totalMass()) {
            throw new BadInputException(
                    directory + " has merged, but the ringdown has not passed a sphere yet. Resume it"
                            + " with a time.end of at least the merger's time, the outermost radius and 100 masses");
        }
        referenceTime = quadrupole.cleanStart();
        if (referenceTime < 100 * result.totalMass()) {
            warn.accept("the binary merges so soon that the exported waveform begins in its junk radiation");
        }
        for (int hole = 1; hole <= 2; hole++) {
            double nearest = Arrays.stream(horizon(hole).column("time"))
                    .map(time -> Math.abs(time - referenceTime))
                    .min()
                    .orElseThrow();
            if (nearest > 20 * result.totalMass()) {
                warn.accept(
                        "horizon " + hole + " was not found near the reference time, so its mass and spin may be off");
            }
        }
    }

    private boolean hasHorizon(int hole) {
        return files.horizon(hole).filter(table -> table.rows().length > 1).isPresent();
    }

    BinaryFiles files() {
        return files;
    }

    RunResult result() {
        return result;
    }

    Table horizon(int number) {
        return files.horizon(number).orElseThrow();
    }

    Table track(int number) {
        return files.track(number).orElseThrow();
    }

    double orbits() {
        return files.orbit(result.totalMass()).orElseThrow().orbits();
    }

    /** The end of the junk radiation, at which the binary's parameters are read. */
    double referenceTime() {
        return referenceTime;
    }

    /** The retarded time of the peak of |h₂₂|. */
    double peakTime() {
        return quadrupole.peak().orElseThrow().time();
    }

    double mergerTime() {
        return files.mergerTime().orElseThrow();
    }

    /** Christodoulou's mass of hole 1 or 2. */
    double mass(int hole, double time) {
        return interpolated(horizon(hole), "mass", time)[0];
    }

    /** The unit M of the exported waveforms. */
    double totalMass() {
        return mass(1, referenceTime) + mass(2, referenceTime);
    }

    /** r h/M against t/M. */
    Signal scaledStrain(Mode mode) {
        double mass = totalMass();
        Signal scaled = strain.mode(mode).times(new Complex(1 / mass));
        return new Signal(scaled.start() / mass, scaled.spacing() / mass, scaled.real(), scaled.imaginary());
    }

    /** Half the frequency of the (2, 2) mode, which unlike that of the punctures does not depend on the gauge. */
    double orbitalFrequency(double time) {
        return Math.abs(quadrupole.frequencyAt(time)) / 2;
    }

    /** A hole's dimensionless spin vector at each time. */
    List<double[]> spins(int hole, double... times) {
        return vectors(horizon(hole), "spin_", times);
    }

    List<double[]> positions(int hole, double... times) {
        return vectors(track(hole), "", times);
    }

    /** The unit vectors from hole 2 to hole 1. */
    List<double[]> directions(double... times) {
        List<double[]> first = positions(1, times);
        List<double[]> second = positions(2, times);
        return IntStream.range(0, times.length)
                .mapToObj(n -> unit(Vectors.plus(first.get(n), -1, second.get(n))))
                .toList();
    }

    /** The normals of the orbital plane, from the directions a little earlier and later. */
    List<double[]> axes(double... times) {
        double step = 2 * result.totalMass();
        List<double[]> before =
                directions(Arrays.stream(times).map(time -> time - step).toArray());
        List<double[]> after =
                directions(Arrays.stream(times).map(time -> time + step).toArray());
        return IntStream.range(0, times.length)
                .mapToObj(n -> unit(Vectors.cross(before.get(n), after.get(n))))
                .toList();
    }

    private static double[] unit(double[] vector) {
        return Vectors.scaled(vector, 1 / Vectors.norm(vector));
    }

    private static List<double[]> vectors(Table table, String prefix, double[] times) {
        double[] x = interpolated(table, prefix + "x", times);
        double[] y = interpolated(table, prefix + "y", times);
        double[] z = interpolated(table, prefix + "z", times);
        return IntStream.range(0, times.length)
                .mapToObj(n -> new double[] {cleaned(x[n]), cleaned(y[n]), cleaned(z[n])})
                .toList();
    }

    private static double cleaned(double component) {
        return Math.abs(component) < ROUND_OFF ? 0 : component;
    }

    /** By straight lines, since a lost horizon leaves gaps. Beyond its ends a series keeps its first or last value. */
    private static double[] interpolated(Table table, String column, double... times) {
        double[] known = table.column("time");
        PolynomialSplineFunction line = new LinearInterpolator().interpolate(known, table.column(column));
        return Arrays.stream(times)
                .map(time -> line.value(Math.max(known[0], Math.min(known[known.length - 1], time))))
                .toArray();
    }
}
