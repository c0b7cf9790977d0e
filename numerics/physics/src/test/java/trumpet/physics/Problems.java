package trumpet.physics;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import trumpet.equations.gauges.FrozenShift;
import trumpet.equations.gauges.GammaDriver;
import trumpet.equations.gauges.HarmonicSlicing;
import trumpet.equations.gauges.OnePlusLog;
import trumpet.evolution.Problem;
import trumpet.evolution.SerialEvolution;
import trumpet.evolution.Snapshot;
import trumpet.evolution.Timing;
import trumpet.evolution.amr.Indicator;
import trumpet.evolution.amr.Refinement;
import trumpet.evolution.amr.Zone;
import trumpet.physics.diagnostics.OutputSettings;
import trumpet.physics.initialdata.InitialData;
import trumpet.physics.initialdata.PlaneWave;
import trumpet.physics.initialdata.Puncture;
import trumpet.physics.initialdata.PunctureData;
import trumpet.physics.math.Vectors;
import trumpet.scheme.DgStepping;
import trumpet.scheme.Safeguards;
import trumpet.scheme.SubcellScheme;
import trumpet.scheme.mesh.Boundary;
import trumpet.scheme.mesh.Domain;
import trumpet.scheme.mesh.Region;
import trumpet.scheme.mesh.Symmetry;

/** Builds small problems for tests. */
public final class Problems {
    public static final GaugeSettings HARMONIC =
            new GaugeSettings(new HarmonicSlicing(), new FrozenShift(), true, 1, 0, 0, 0);
    public static final GaugeSettings MOVING_PUNCTURE =
            new GaugeSettings(new OnePlusLog(), new GammaDriver(), true, 1, 2, 0, 1);

    public Model model = new Vacuum(HARMONIC);
    public InitialData data;
    public double[] halfWidths = {0.5, 0.5, 0.5};
    public int[] cells;
    public Boundary boundary = Boundary.PERIODIC;
    public Symmetry symmetry = Symmetry.NONE;
    public int degree = 3;
    public boolean twoStep;
    public boolean agglomerate;
    public int sharedLevels;
    public SubcellScheme scheme = SubcellScheme.FD5;
    public final List<Refinement.Level> levels = new ArrayList<>();
    public final List<Zone> subcells = new ArrayList<>();
    public Indicator indicator;
    public double end = 1;
    public int timeOrder = Integer.MAX_VALUE;
    public double safety = 0.9;
    public double outputEvery = Double.POSITIVE_INFINITY;
    public List<double[]> probes = List.of();
    public List<Double> waveRadii = List.of();
    public double[] waveCenter = new double[3];
    public boolean horizons;
    public boolean limiter;
    public double limiterTolerance = 1e-3;
    public boolean balanced;
    public double[] centre = new double[3];

    public Problems(InitialData data, int... cells) {
        this.data = data;
        this.cells = cells;
    }

    public static Problems gaugeWave(int... cells) {
        return new Problems(new PlaneWave(PlaneWave.Kind.GAUGE, 0.1, 1, 0), cells);
    }

    public static Problems punctures(double halfWidth, int cells, Puncture... punctures) {
        Problems problem = new Problems(PunctureData.solve(List.of(punctures), n -> false), cells, cells, cells);
        problem.model = new Vacuum(MOVING_PUNCTURE);
        problem.halfWidths = new double[] {halfWidth, halfWidth, halfWidth};
        problem.boundary = Boundary.RADIATIVE;
        return problem;
    }

    /** An ideal gas on a frozen spacetime. */
    public static Problems fluid(InitialData data, double adiabaticIndex, int... cells) {
        Problems problem = new Problems(data, cells);
        problem.model = new EinsteinEuler(
                new Vacuum(HARMONIC),
                new MatterSettings(adiabaticIndex, true, MatterSettings.RiemannSolver.HLL, 1e-14));
        problem.scheme = SubcellScheme.TVD;
        return problem;
    }

    public static Zone box(double... halfWidths) {
        double[] upper = IntStream.range(0, 3)
                .mapToDouble(axis -> halfWidths[Math.min(axis, halfWidths.length - 1)])
                .toArray();
        return new Zone.Fixed(new Region.Box(Vectors.scaled(upper, -1), upper));
    }

    public Problems with(Consumer<Problems> change) {
        change.accept(this);
        return this;
    }

    /** Adds the next level. */
    public Problems refine(Zone zone) {
        levels.add(new Refinement.Level(zone, levels.size() + 1));
        return this;
    }

    public Problems limit(SubcellScheme with, Zone zone) {
        scheme = with;
        subcells.add(zone);
        return this;
    }

    public Problem build() {
        Domain domain = new Domain(
                Vectors.plus(centre, -1, halfWidths),
                Vectors.plus(centre, 1, halfWidths),
                cells,
                Collections.nCopies(6, boundary),
                symmetry);
        return new Problem(
                model,
                data,
                domain,
                degree,
                scheme,
                new Safeguards(
                        limiter ? OptionalDouble.of(limiterTolerance) : OptionalDouble.empty(),
                        balanced ? data.equilibrium() : Optional.empty()),
                new Refinement(levels, subcells, indicator, 2),
                new Timing(
                        end,
                        Double.POSITIVE_INFINITY,
                        Math.min(timeOrder, degree + 1),
                        agglomerate ? DgStepping.AGGLOMERATED : twoStep ? DgStepping.TWO_STEP : DgStepping.RUNGE_KUTTA,
                        safety,
                        Double.POSITIVE_INFINITY,
                        sharedLevels),
                new OutputSettings(
                        outputEvery,
                        probes,
                        List.of(),
                        waveRadii,
                        waveCenter,
                        horizons,
                        0.3,
                        OutputSettings.Pictures.NONE));
    }

    public Snapshot run() {
        return new SerialEvolution(build()).run(snapshot -> {});
    }

    public List<Snapshot> history() {
        List<Snapshot> snapshots = new ArrayList<>();
        new SerialEvolution(build()).run(snapshots::add);
        return snapshots;
    }

    public double error(String variable) {
        return run().norms().orElseThrow().errors().get(variable);
    }
}
