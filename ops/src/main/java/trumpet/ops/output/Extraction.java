package trumpet.ops.output;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import java.util.function.Consumer;
import trumpet.evolution.Problem;
import trumpet.ops.casefile.CaseFile;
import trumpet.physics.initialdata.PunctureData;
import trumpet.physics.math.Vectors;
import trumpet.physics.orbit.CentreOfMass;
import trumpet.physics.waves.Radiation;
import trumpet.physics.waves.Sphere;
import trumpet.physics.waves.SphereAverage;
import trumpet.physics.waves.Translation;

/**
 * Takes a run's Ψ₄ to infinity.
 *
 * @param spheres from the inside out. {@link #average} removes each when it is done with it, to free its memory.
 * @param drift of a binary's centre of mass from the spheres' centre, if that is known and matters
 */
record Extraction(
        Path directory, Deque<SphereModes> spheres, double mass, double cutoff, Optional<CentreOfMass> drift) {
    /** How every warning of the extraction begins. */
    static final String SUBJECT = "the waveform at infinity ";

    private static final int FEWEST_SAMPLES = 16;

    /** A centre of mass that stays within this many masses of the spheres' centre is off by round-off alone. */
    private static final double CENTRED = 1e-6;

    /** Receives the strain and the radiated quantities of each sphere, before they are averaged. */
    interface Listener {
        void accept(Radiation radiation) throws IOException;
    }

    static Extraction of(Path directory, CaseFile caseFile) throws IOException {
        Problem problem = caseFile.problem();
        double mass = problem.data().admMass().orElse(0);
        Deque<SphereModes> spheres = new ArrayDeque<>();
        for (double radius : problem.output().waveRadii().stream().sorted().toList()) {
            spheres.add(SphereModes.read(directory, radius));
        }
        spheres.removeIf(modes -> modes.times().length == 0);
        return new Extraction(
                directory,
                spheres,
                mass,
                caseFile.strainCutoff() > 0
                        ? caseFile.strainCutoff()
                        : Radiation.defaultCutoff(problem.data().punctures(), mass),
                drift(directory, problem));
    }

    private static Optional<CentreOfMass> drift(Path directory, Problem problem) throws IOException {
        if (!(problem.data() instanceof PunctureData binary)
                || binary.punctures().size() != 2) {
            return Optional.empty();
        }
        double reach = CENTRED * (binary.admMassOf(0) + binary.admMassOf(1));
        return new BinaryFiles(directory)
                .centreOfMass(binary.admMassOf(0), binary.admMassOf(1))
                .map(line -> new CentreOfMass(
                        Vectors.plus(line.position(), -1, problem.output().waveCenter()), line.velocity()))
                .filter(line ->
                        Vectors.norm(line.position()) > reach || Vectors.norm(line.velocity()) > 1e-3 * CENTRED);
    }

    /** Empty if no sphere has enough samples. */
    Optional<SphereAverage> average(Listener listener, Consumer<String> warn) throws IOException {
        spheres.removeIf(modes -> modes.times().length < FEWEST_SAMPLES || modes.radius() <= mass);
        double[][] gauges = StaticObserver.readGauges(directory);
        SphereAverage average = null;
        while (!spheres.isEmpty()) {
            Sphere sphere = new Sphere(spheres.getFirst().radius(), mass);
            StaticObserver observer =
                    StaticObserver.of(gauges, sphere, spheres.getFirst().times(), warn);
            Radiation radiation = Radiation.of(spheres.removeFirst().resampled(observer, mass), sphere, cutoff);
            listener.accept(radiation);
            if (drift.isPresent()) {
                radiation = radiation.translated(new Translation(drift.get()::at));
            }
            if (average == null) {
                average = new SphereAverage(radiation, cutoff);
            } else if (!average.add(radiation)) {
                warn.accept(SUBJECT + "leaves out the sphere at r = " + sphere.radius()
                        + ": the strongest waves lose over 5% on their way to it; refine the mesh out to that radius");
            }
        }
        return Optional.ofNullable(average);
    }
}
