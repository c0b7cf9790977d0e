package trumpet.ops.validation;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import trumpet.ops.output.Table;
import trumpet.ops.pictures.Figure;
import trumpet.physics.holes.Resolution;

/** Holes that must keep their mass and spin, and binaries that are given by their physics alone. */
final class BinaryStudies {
    static final List<Study> ALL = List.of(
            new Study(
                    "spinning-hole",
                    false,
                    "One hole to t = 100. Each figure is the largest change from t = 0. That includes the radiation of"
                            + " the Bowen-York data that falls in, which at a spin of 0.46 adds 3·10⁻⁴ to the mass"
                            + " and takes as much from the spin.",
                    BinaryStudies::spinningHole),
            new Study(
                    "fast-spin",
                    false,
                    "A hole at rest with J = 0.8 M², where M is the ADM mass, and 18 subcells per mass. Its horizon"
                            + " starts at a spin of 0.809, since 0.6% of M is radiation, most of which has fallen in"
                            + " by t = 20.",
                    BinaryStudies::fastSpin),
            new Study(
                    "fast-kerr",
                    false,
                    "The same spin and mesh with Kerr data, which hold no radiation, so that every change is an error.",
                    BinaryStudies::fastKerr),
            new Study(
                    "finer-hole",
                    false,
                    "The holes of `spinning-hole` at 18 subcells per mass.",
                    BinaryStudies::finerHole),
            new Study(
                    "binary-quick",
                    false,
                    "Equal masses without spin. The remnant is that of Scheel et al. (2009), and the peak that of"
                            + " RIT:BBH:0198.",
                    BinaryStudies::binaryQuick),
            ConvergenceStudy.STUDY,
            new Study(
                    "gw150914-first-orbit",
                    false,
                    "GW150914 until the Einstein Toolkit's run of it has completed one orbit.",
                    BinaryStudies::firstOrbit));

    /** The remnant of equal masses without spin, from Scheel et al. (2009). */
    static final double FINAL_MASS = 0.95162;

    static final double FINAL_SPIN = 0.68646;

    private static final double SETTLED = 20;

    private BinaryStudies() {}

    private static void spinningHole(StudyRunner runner) throws IOException {
        for (double speed : new double[] {0, 0.2}) {
            hole(runner, 0.46, speed, 11, 0.0015, 1e-3);
            hole(runner, 0.46, speed, 14, 5e-4, 5e-4);
        }
    }

    private static void fastSpin(StudyRunner runner) throws IOException {
        Table settled = hole(runner, 0.8, 0, 18, 0.005, 0.005).between(0, SETTLED, 100);
        double[] spin = settled.column("spin_z");
        runner.note(Check.atMost("Change of the spin after t = 20", 0.005, change(spin)));
        runner.note(Check.atMost(
                "Its distance from 0.8 after t = 20",
                0.005,
                Series.largest(Arrays.stream(spin).map(value -> value - 0.8).toArray())));
    }

    private static void fastKerr(StudyRunner runner) throws IOException {
        String data = "initial-data { type = kerr, kerr.spin = [0, 0, 0.8], punctures = [] }";
        RunFiles run = run(runner, "fast-kerr", data, 0.8, 0, 18);
        noteChanges(runner, "Spin 0.8, 18 subcells per mass: ", run, 0.005, 0.005);
    }

    /** The radiation that falls in is the same at every resolution, so the drifts are compared after it. */
    private static void finerHole(StudyRunner runner) throws IOException {
        for (double speed : new double[] {0, 0.2}) {
            Table coarse = run(runner, 0.46, speed, 14).series("horizons").between(0, SETTLED, 100);
            Table fine = hole(runner, 0.46, speed, 18, 5e-4, 5e-4).between(0, SETTLED, 100);
            for (String column : List.of("spin_z", "mass")) {
                runner.note(Check.atMost(
                        "Change of " + column + " after t = 20, against 14 subcells per mass",
                        change(coarse.column(column)),
                        change(fine.column(column))));
            }
        }
    }

    private static Table hole(
            StudyRunner runner, double spin, double speed, int perMass, double spinLimit, double massLimit)
            throws IOException {
        String what = String.format(Locale.ROOT, "Spin %s, speed %s, %d subcells per mass: ", spin, speed, perMass);
        return noteChanges(runner, what, run(runner, spin, speed, perMass), spinLimit, massLimit);
    }

    private static Table noteChanges(StudyRunner runner, String what, RunFiles run, double spinLimit, double massLimit)
            throws IOException {
        Table horizon = run.series("horizons");
        runner.note(Check.atMost(what + "change of the spin", spinLimit, change(horizon.column("spin_z"))));
        runner.note(
                Check.atMost(what + "of the mass", massLimit, Series.largest(Series.drift(horizon.column("mass")))));
        runner.note(Check.noWarnings(run.result().warnings()));
        return horizon;
    }

    private static RunFiles run(StudyRunner runner, double spin, double speed, int perMass) throws IOException {
        String data = "initial-data.punctures=[{adm-mass=1,position=" + List.of(0 - 50 * speed, 0, 0) + ",momentum="
                + List.of(speed / Math.sqrt(1 - speed * speed), 0, 0) + ",spin=" + List.of(0, 0, spin) + "}]";
        String name = String.format(Locale.ROOT, "spinning-hole-%s-%s-%d", spin, speed, perMass);
        return run(runner, name, data, spin, speed, perMass);
    }

    /**
     * The levels are narrower than a binary's, which is the harder test. The finest ends two cells beyond the subcells,
     * times (n/14)² at a named resolution n above 14.
     */
    private static RunFiles run(StudyRunner runner, String name, String data, double spin, double speed, int perMass)
            throws IOException {
        double gain = Math.max(1, perMass / Math.max(1, Resolution.allowanceFor(spin)) / 14);
        double finest = 7.0 / perMass;
        double reach = 1.5 + 2 * gain * gain * finest;
        long cells = 2 * Math.round(60 / (27 * finest));
        double edge = (double) cells * 27 * finest / 2;
        return runner.run(
                name,
                "spinning-hole",
                data,
                "mesh.cells=" + List.of(cells, cells, cells),
                "mesh.lower=" + List.of(-edge, -edge, -edge),
                "mesh.upper=" + List.of(edge, edge, edge),
                "mesh.symmetry=" + (speed == 0 ? "bitant-rotating" : "bitant"),
                String.format(
                        Locale.ROOT,
                        "mesh.refine=[{level=1,around-punctures=%.2f},{level=2,around-punctures=%.2f},"
                                + "{level=3,around-punctures=%.2f}]",
                        reach * 2.6 * 3,
                        reach * 2.6,
                        reach));
    }

    private static double change(double[] values) {
        return Series.largest(
                Arrays.stream(values).map(value -> value - values[0]).toArray());
    }

    private static void binaryQuick(StudyRunner runner) throws IOException {
        RunFiles run = runner.run("binary-quick", "binary-quick");
        RunFiles.Remnant remnant = BlackHoleStudies.remnant(runner, run);
        double spin = remnant.spin()[2];
        runner.note(Check.withinPercent("Final mass", FINAL_MASS, 0.2, remnant.mass()));
        runner.note(Check.of(
                "Final spin",
                FINAL_SPIN + " within 0.004",
                Check.number(spin, 5),
                Math.abs(spin - FINAL_SPIN) <= 0.004));
        RunFiles.AtInfinity waveform = run.result().waveform();
        runner.note(
                Check.withinPercent("Peak of r |h²²|", 0.3937, 2, waveform == null ? Double.NaN : waveform.peakH22()));
        runner.note(Check.noWarnings(run.result().warnings()));
        Table strain = run.series("strain");
        runner.draw(
                "binary-quick",
                "binary-quick at infinity",
                "retarded time",
                "r h²²",
                Figure.Style.LINEAR,
                List.of(new Figure.Curve("real part", strain.column("retarded_time"), strain.column("re_l2_m2"))));
    }

    private static void firstOrbit(StudyRunner runner) throws IOException {
        RunFiles run = runner.run("gw150914-first-orbit", "gw150914", "time.end=222");
        for (Map.Entry<Integer, Table> hole :
                run.series("horizons").groupedBy("horizon").entrySet()) {
            String what = "Hole " + hole.getKey() + ": change of the ";
            runner.note(
                    Check.atMost(what + "spin", 0.003, change(hole.getValue().column("spin_z"))));
            double[] mass =
                    hole.getValue().between(0, 50, Double.POSITIVE_INFINITY).column("irreducible_mass");
            runner.note(Check.atMost(what + "irreducible mass after t = 50", 3e-4, Series.largest(Series.drift(mass))));
        }
        runner.note(Check.noWarnings(run.result().warnings()));
    }
}
