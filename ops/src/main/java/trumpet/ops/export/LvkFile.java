package trumpet.ops.export;

import io.jhdf.api.WritableGroup;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import trumpet.physics.math.Vectors;
import trumpet.physics.waves.Mode;
import trumpet.physics.waves.Signal;

/**
 * The injection format of LIGO, Virgo and KAGRA (Schmidt, Harry and Pfeiffer 2017), at its level 2. It starts at the
 * reference time, and its time 0 is the peak of |h₂₂|.
 */
record LvkFile(Merger merger, int highestDegree) {
    /** G M☉/c³, as LALSuite has it. */
    private static final double SOLAR_MASS_IN_SECONDS = 4.925490947641267e-6;

    /** Readers take cubic splines through the knots, which are so many masses apart. */
    private static final double WAVE_KNOTS = 0.25;

    private static final double ORBIT_KNOTS = 2;
    private static final int DEGREE = 3;

    void writeTo(WritableGroup file, String name) {
        double mass = merger.totalMass();
        double start = merger.referenceTime();
        double first = merger.mass(1, start) / mass;
        file.putAttribute("Format", 2);
        file.putAttribute("type", "NRinjection");
        file.putAttribute("name", name);
        file.putAttribute("NR-code", "Trumpet");
        file.putAttribute("object1", "BH");
        file.putAttribute("object2", "BH");
        file.putAttribute("Lmax", highestDegree);
        file.putAttribute("mass1", first);
        file.putAttribute("mass2", 1 - first);
        file.putAttribute("eta", first * (1 - first));
        double frequency = mass * merger.orbitalFrequency(start);
        file.putAttribute("Omega", frequency);
        file.putAttribute("f_lower_at_1MSUN", frequency / Math.PI / SOLAR_MASS_IN_SECONDS);
        Double eccentricity = merger.result().eccentricity();
        if (eccentricity != null) {
            file.putAttribute("eccentricity", eccentricity);
        }
        putVector(file, "spin1", merger.spins(1, start).get(0));
        putVector(file, "spin2", merger.spins(2, start).get(0));
        putVector(file, "LNhat", merger.axes(start).get(0));
        putVector(file, "nhat", merger.directions(start).get(0));
        putModes(file, mass);
        putOrbit(file, mass);
    }

    private static void putVector(WritableGroup file, String name, double[] vector) {
        for (int axis = 0; axis < 3; axis++) {
            file.putAttribute(name + "xyz".charAt(axis), vector[axis]);
        }
    }

    private void putModes(WritableGroup file, double mass) {
        double start = merger.referenceTime() / mass;
        double peak = merger.peakTime() / mass;
        int knots = 1 + (int) ((merger.scaledStrain(Mode.QUADRUPOLE).end() - start) / WAVE_KNOTS);
        double[] times = IntStream.range(0, knots)
                .mapToDouble(n -> start - peak + n * WAVE_KNOTS)
                .toArray();
        file.putDataset("NRtimes", times);
        for (Mode mode :
                Mode.ALL.stream().filter(mode -> mode.l() <= highestDegree).toList()) {
            Signal signal = merger.scaledStrain(mode).sampled(start, WAVE_KNOTS, knots);
            // The phase of a real mode would jump by π at each zero, which no spline follows. So it gets the phase 0,
            // and an amplitude with a sign.
            boolean real =
                    Arrays.stream(signal.imaginary()).map(y -> y * y).sum() * WAVE_KNOTS <= 1e-12 * signal.power();
            putSpline(file, "amp_" + mode.label(), times, real ? signal.real() : signal.amplitudes());
            putSpline(file, "phase_" + mode.label(), times, real ? new double[knots] : signal.phases());
        }
    }

    private void putOrbit(WritableGroup file, double mass) {
        double start = merger.referenceTime();
        double duration = Math.max(mass, merger.mergerTime() - start);
        int knots = DEGREE + 2 + (int) (duration / mass / ORBIT_KNOTS);
        double[] times = IntStream.range(0, knots)
                .mapToDouble(n -> start + duration * n / (knots - 1))
                .toArray();
        double peak = merger.peakTime();
        double[] scaled = Arrays.stream(times).map(time -> (time - peak) / mass).toArray();
        for (int hole = 1; hole <= 2; hole++) {
            putSplines(file, "spin" + hole, scaled, merger.spins(hole, times), 1);
            putSplines(file, "position" + hole, scaled, merger.positions(hole, times), 1 / mass);
        }
        putSplines(file, "LNhat", scaled, merger.axes(times), 1);
        putFrequency(file, mass);
    }

    /** Readers invert Ω(t) to find the time of a frequency, so only knots at which Ω has risen are kept. */
    private void putFrequency(WritableGroup file, double mass) {
        double peak = merger.peakTime();
        List<double[]> knots = new ArrayList<>();
        for (double time = merger.referenceTime(); time < peak + 10 * mass; time += ORBIT_KNOTS * mass) {
            double frequency = mass * merger.orbitalFrequency(time);
            if (knots.isEmpty() || frequency > knots.get(knots.size() - 1)[1]) {
                knots.add(new double[] {(time - peak) / mass, frequency});
            }
        }
        putSpline(file, "Omega-vs-time", component(knots, 0), component(knots, 1));
    }

    private static double[] component(List<double[]> vectors, int axis) {
        return vectors.stream().mapToDouble(vector -> vector[axis]).toArray();
    }

    private static void putSplines(
            WritableGroup file, String name, double[] times, List<double[]> vectors, double unit) {
        for (int axis = 0; axis < 3; axis++) {
            putSpline(
                    file,
                    name + "xyz".charAt(axis) + "-vs-time",
                    times,
                    Vectors.scaled(component(vectors, axis), unit));
        }
    }

    private static void putSpline(WritableGroup file, String name, double[] times, double[] values) {
        WritableGroup group = file.putGroup(name);
        group.putDataset("X", times);
        group.putDataset("Y", values);
        group.putDataset("deg", DEGREE);
    }
}
