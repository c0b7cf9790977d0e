package trumpet.ops.validation;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.stream.IntStream;
import org.hipparchus.analysis.interpolation.SplineInterpolator;
import org.hipparchus.analysis.polynomials.PolynomialSplineFunction;
import trumpet.ops.output.BinaryFiles;
import trumpet.ops.output.Table;
import trumpet.ops.pictures.Figure;
import trumpet.physics.initialdata.StationarySlice;
import trumpet.physics.math.Vectors;
import trumpet.physics.waves.DampedFit;

/** The paper's three runs of black holes, and mergers whose waveforms and remnants are known. */
final class BlackHoleStudies {
    static final List<Study> ALL = List.of(
            new Study(
                    "single-puncture",
                    false,
                    "One hole of mass 1. Its lapse on the x axis is compared with the stationary slice of"
                            + " Hannam et al. at the same areal radius R.",
                    BlackHoleStudies::singlePuncture),
            new Study(
                    "head-on-quick",
                    true,
                    "The head-on collision in a small box. The remnant keeps the ADM mass but for the"
                            + " 0.00015 that is radiated.",
                    runner -> headOnRemnant(runner, runner.run("head-on-quick", "head-on-quick"))),
            new Study(
                    "head-on",
                    false,
                    "The paper's head-on collision, with one more level at the punctures. The waveform is compared"
                            + " with one by NRPy, after the time shift of at most 1.5 that fits best. The ringdown is"
                            + " fitted from t = 90, 13 masses after the peak, to 140; earlier, overtones raise the"
                            + " frequency.",
                    BlackHoleStudies::headOn),
            new Study(
                    "inspiral",
                    false,
                    "The paper's binary on its mesh. The paper has one hole by t = 50. The remnant keeps the mass and"
                            + " angular momentum that have not passed r = 30, within the bounds that `qc0` has.",
                    runner -> inspiral(runner, "inspiral", runner.run("inspiral", "inspiral"), false)),
            new Study(
                    "inspiral-weno3",
                    false,
                    "The same with the paper's third-order subcell scheme.",
                    runner -> inspiral(
                            runner,
                            "inspiral-weno3",
                            runner.run("inspiral-weno3", "inspiral", "subcells.scheme=weno3"),
                            true)),
            new Study(
                    "qc0",
                    false,
                    "The QC0 merger against the public Maya run in the test data of mayawaves. The"
                            + " radiated energy is that through r = 30, taken to infinity. The coarser run has two"
                            + " thirds of the resolution.",
                    BlackHoleStudies::qc0),
            new Study(
                    "spinning",
                    false,
                    "Unequal masses with tilted spins. Such a merger radiates a few per cent of its mass. QC0"
                            + " keeps 0.83 of its angular momentum.",
                    runner -> spinning(runner, runner.run("spinning", "spinning"))),
            new Study(
                    "spinning-finer",
                    false,
                    "The same holes in a binary's gauge, with 10 subcells per mass of the lighter in place of 5.6.",
                    runner -> spinning(runner, finerSpinning(runner))));

    private static final String WENO3_CAUSE = "third order is too low for subcells of width 1/7";

    private BlackHoleStudies() {}

    /** Checks that the run ends with bounded constraints and one horizon, and returns that horizon. */
    static RunFiles.Remnant remnant(StudyRunner runner, RunFiles run) throws IOException {
        List<RunFiles.Remnant> horizons = run.result().horizons();
        runner.note(Series.constraintGrowth("Growth of the constraints", run.series("constraints")));
        runner.note(Check.of(
                "Horizons at t = " + Check.number(run.result().time(), 4),
                "1",
                Integer.toString(horizons.size()),
                horizons.size() == 1));
        return soleHorizon(run);
    }

    /** Its mass and spin are NaN, which passes no check, unless the run ends with exactly one horizon. */
    private static RunFiles.Remnant soleHorizon(RunFiles run) {
        List<RunFiles.Remnant> horizons = run.result().horizons();
        return horizons.size() == 1
                ? horizons.get(0)
                : new RunFiles.Remnant(Double.NaN, new double[] {Double.NaN, Double.NaN, Double.NaN});
    }

    private static void singlePuncture(StudyRunner runner) throws IOException {
        RunFiles run = runner.run("single-puncture", "single-puncture");
        runner.note(Check.withinPercent(
                "Final horizon mass", 1, 0.5, remnant(runner, run).mass()));
        Table cut = run.cut();
        double[] scale =
                Series.combined(cut.column("psi"), cut.column("gt_yy"), (psi, metric) -> psi * psi * Math.sqrt(metric));
        double[] radius = Series.combined(cut.column("x"), scale, (x, factor) -> x * factor);
        double[] lapse = cut.column("alpha");
        // Go inwards and stop at the horizon, R = 2: at the unresolved puncture, the computed R can exceed 2 again.
        double[] errors = IntStream.iterate(radius.length - 1, n -> n >= 0 && radius[n] >= 2, n -> n - 1)
                .filter(n -> radius[n] <= 6)
                .mapToDouble(n -> lapse[n] / StationarySlice.lapse(radius[n]) - 1)
                .toArray();
        runner.note(Check.atMostPercent("Error of the lapse for R = 2 to 6", 1, Series.largest(errors)));
        runner.draw(
                "single-puncture",
                "One black hole",
                "t",
                "horizon mass",
                Figure.Style.LINEAR,
                List.of(run.curve("horizon mass", "horizons", "mass")));
    }

    private static double headOnRemnant(StudyRunner runner, RunFiles run) throws IOException {
        double mass = remnant(runner, run).mass();
        runner.note(Check.withinPercent("Final mass", 1.99985, 0.5, mass));
        return mass;
    }

    private static void headOn(StudyRunner runner) throws IOException {
        RunFiles run = runner.run("head-on", "head-on");
        double mass = headOnRemnant(runner, run);
        Table reference = References.table("head-on-r30.csv");
        // The reference is the mode (2, 0) about the collision's axis, x. The mode (2, 2) about z is √(3/8) of it.
        double[] expected = Vectors.scaled(reference.column(1), Math.sqrt(3.0 / 8));
        PolynomialSplineFunction known = new SplineInterpolator().interpolate(reference.column(0), expected);
        Table wave = Series.window(run.psi4(30), 20, 100);
        double[] scaled = Vectors.scaled(wave.column(1), 30);
        double error = IntStream.rangeClosed(-15, 15)
                .mapToDouble(tenths -> Series.largest(
                        Series.combined(wave.column(0), scaled, (t, value) -> value - known.value(t + tenths / 10.0))))
                .min()
                .orElseThrow();
        runner.note(Check.atMostPercent(
                "Error of r Ψ₄²² at r = 30 for t = 20 to 100, over its peak", 5, error / Series.largest(expected)));
        Table ringdown = Series.window(run.psi4(30), 90, 140);
        DampedFit fit = DampedFit.of(ringdown.column(0), ringdown.column(1), 0.3737 / 2);
        runner.note(Check.withinPercent("Ringdown frequency Mω at r = 30", 0.3737, 2, mass * fit.frequency()));
        runner.note(Check.withinPercent("Its decay rate", 0.089, 5, mass * fit.decay()));
        double[] shown = Arrays.stream(wave.column(0)).map(known::value).toArray();
        runner.draw(
                "head-on",
                "The head-on collision at r = 30",
                "t",
                "r Ψ₄²²",
                Figure.Style.LINEAR,
                List.of(
                        new Figure.Curve("Trumpet", wave.column(0), scaled),
                        new Figure.Curve("NRPy", wave.column(0), shown, true)));
    }

    private static void inspiral(StudyRunner runner, String name, RunFiles run, boolean isWeno3) throws IOException {
        RunFiles.Remnant remnant = remnant(runner, run);
        Table common = commonHorizon(run);
        double merger = common.column(0)[0];
        runner.note(Check.of("Time of the first common horizon", "at most 50", Check.number(merger, 3), merger <= 50));
        double[] settled =
                common.between(0, merger + 30, Double.POSITIVE_INFINITY).column("mass");
        double drift = settled.length > 1 ? Series.last(Series.drift(settled)) : Double.NaN;
        runner.note(Check.atMostPercent("Drift of the mass, from 30 after the merger to the end", 0.5, drift)
                .orKnownMiss(isWeno3 && Math.abs(drift) <= 0.025, WENO3_CAUSE));
        runner.note(energyBalance(run, remnant)
                .orKnownMiss(isWeno3 && Math.abs(massLeft(run) / remnant.mass() - 1) <= 0.02, WENO3_CAUSE));
        double spinLeft = (initialAngularMomentum(run)[2] - radiated(run).angularMomentum()[2])
                / (remnant.mass() * remnant.mass());
        double spin = remnant.spin()[2];
        runner.note(Check.within("Final spin, against the angular momentum that is not radiated", spinLeft, 0.01, spin)
                .orKnownMiss(isWeno3 && Math.abs(spin - spinLeft) <= 0.12, WENO3_CAUSE));
        drawWave(runner, name, run);
    }

    /** The rows of horizons.csv that belong to the common horizon. */
    private static Table commonHorizon(RunFiles run) throws IOException {
        return new BinaryFiles(run.directory().root())
                .horizon(BinaryFiles.COMMON)
                .orElseThrow(() -> new StudyRunner.UnfinishedException("the holes have not merged", false));
    }

    private static Check energyBalance(RunFiles run, RunFiles.Remnant remnant) {
        return Check.withinPercent(
                "ADM mass less the radiated energy, against the final mass", remnant.mass(), 0.5, massLeft(run));
    }

    private static double massLeft(RunFiles run) {
        return run.result().admMass() - radiated(run).energy();
    }

    /** Σ (x × P + S) over the punctures, which is exact for Bowen-York data. */
    private static double[] initialAngularMomentum(RunFiles run) {
        return run.problem().data().punctures().stream()
                .map(hole -> Vectors.plus(Vectors.cross(hole.position(), hole.momentum()), 1, hole.spin()))
                .reduce(new double[3], (sum, part) -> Vectors.plus(sum, 1, part));
    }

    private static RunFiles.Radiated radiated(RunFiles run) {
        return run.result().radiation().stream()
                .filter(sphere -> sphere.radius() == 30)
                .findFirst()
                .orElseThrow(() -> new NoSuchElementException("the run has no waves at r = 30"));
    }

    private static double[] amplitude(Table wave) {
        return Series.combined(wave.column(1), wave.column(2), (re, im) -> 30 * StrictMath.hypot(re, im));
    }

    private static void drawWave(StudyRunner runner, String name, RunFiles run) throws IOException {
        Table wave = run.psi4(30);
        runner.draw(
                name,
                name + " at r = 30",
                "t",
                "r Ψ₄²²",
                Figure.Style.LINEAR,
                List.of(
                        new Figure.Curve("real part", wave.column(0), Vectors.scaled(wave.column(1), 30)),
                        new Figure.Curve("amplitude", wave.column(0), amplitude(wave), true)));
    }

    private static void qc0(StudyRunner runner) throws IOException {
        RunFiles run = runner.run("qc0", "qc0");
        RunFiles.Remnant remnant = remnant(runner, run);
        double spin = remnant.spin()[2];
        runner.note(Check.withinPercent("Final mass", 0.9771, 0.5, remnant.mass()));
        runner.note(Check.within("Final spin", 0.676, 0.01, spin));
        runner.note(
                Check.withinPercent("Peak of r |Ψ₄²²| at r = 30", 0.0798, 3, Series.largest(amplitude(run.psi4(30)))));
        runner.note(energyBalance(run, remnant));
        RunFiles.Remnant coarse = soleHorizon(runner.run("inspiral-quick", "inspiral-quick"));
        noteConvergence(runner, "mass", coarse.mass() - 0.9771, remnant.mass() - 0.9771);
        noteConvergence(runner, "spin", coarse.spin()[2] - 0.676, spin - 0.676);
        drawWave(runner, "qc0", run);
    }

    private static void noteConvergence(StudyRunner runner, String what, double coarse, double fine) {
        runner.note(Check.of(
                "Error of the " + what + ", coarser and as shipped",
                "falls",
                Check.number(coarse, 2) + ", " + Check.number(fine, 2),
                Math.abs(fine) < Math.abs(coarse)));
    }

    private static RunFiles finerSpinning(StudyRunner runner) throws IOException {
        return runner.run(
                "spinning-finer",
                "spinning",
                "gauge { slicing = slow-one-plus-log, shift-speed = 0.7, eta = 1.5 }",
                "constraints.damping=2",
                "mesh { cells = [10,10,10], lower = [-37.8,-37.8,-37.8], upper = [37.8,37.8,37.8] }",
                "mesh.refine=[{level=1,radius=13},{level=2,radius=3.3},{level=3,around-punctures=1.1}]",
                "subcells.regions=[{around-punctures=0.8}]",
                "time { predictor = two-step, safety = 0.95 }");
    }

    private static void spinning(StudyRunner runner, RunFiles run) throws IOException {
        RunFiles.Remnant remnant = remnant(runner, run);
        commonHorizon(run);
        runner.note(Check.between(
                "Final mass over the ADM mass",
                0.95,
                1,
                remnant.mass() / run.result().admMass()));
        double[] initial = initialAngularMomentum(run);
        runner.note(Check.between(
                "Final angular momentum along the initial one, over that",
                0.7,
                1,
                remnant.mass()
                        * remnant.mass()
                        * Vectors.dot(remnant.spin(), initial)
                        / Vectors.dot(initial, initial)));
    }
}
