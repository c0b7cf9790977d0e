package trumpet.ops;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.DoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.hipparchus.complex.Complex;
import trumpet.ops.output.WaveFiles;
import trumpet.physics.waves.Mode;
import trumpet.physics.waves.Sphere;

/**
 * An analytic chirp of total mass 1, and the directory that a run of it would leave before it is concluded.
 *
 * @param error of the phase at the merger in radians, and a hundred times those of the amplitude and the remnant
 */
public record SyntheticMerger(double error) {
    public static final SyntheticMerger EXACT = new SyntheticMerger(0);
    public static final double MERGER = 400;
    public static final double END = 500;

    /** How long the sphere records before the waves arrive. */
    public static final int QUIET = 150;

    /** So far out that Ψ₄ is −ḧ/r. */
    private static final Sphere SPHERE = new Sphere(1e6, 1);

    public double orbitalPhase(double u) {
        return 0.06 * u + 2e-5 * u * u + 2.7 * Math.log1p(Math.exp((u - MERGER) / 12)) + 0.5 * error * u / MERGER;
    }

    /** r h₂₂, with the sign of the quadrupole formula. */
    public Complex strain(double u) {
        double x = u - MERGER;
        double amplitude = (0.2 + 0.2 / Math.cosh(x / 25)) / (1 + Math.exp((x - 20) / 8)) / (1 + Math.exp(5 - u / 10));
        return new Complex(0, -2 * orbitalPhase(u)).exp().multiply(-amplitude * (1 + error / 100));
    }

    public Complex psi4(double u) {
        return strain(u)
                .multiply(2)
                .subtract(strain(u + 0.01))
                .subtract(strain(u - 0.01))
                .divide(1e-4);
    }

    static String rows(double end, DoubleFunction<String> row) {
        return DoubleStream.iterate(0, t -> t <= end, t -> t + 1)
                .mapToObj(row)
                .collect(Collectors.joining("\n", "", "\n"));
    }

    static String row(double time, String separator, Complex value) {
        return time + separator + value.getReal() + separator + value.getImaginary();
    }

    public Path write(Path directory, int cells, double end) throws IOException {
        Files.createDirectories(directory);
        Files.writeString(
                directory.resolve("case.conf"), """
                initial-data.punctures = [{ mass = 0.6, position = [4, 0, 0] }, { mass = 0.4, position = [-6, 0, 0] }]
                mesh { lower = [-2e6, -2e6, -2e6], upper = [2e6, 2e6, 2e6] }
                mesh.refine = [{ level = 2, around-punctures = 2 }]
                subcells.regions = [{ around-punctures = 2 }]
                output.wave-radii = [1e6]
                """ + "mesh.cells = [" + cells + ", " + cells + ", " + cells + "]\n");
        Files.writeString(
                directory.resolve("summary.json"),
                "{\"time\": " + end + ", \"adm_mass\": 1, \"punctures\": [{\"adm_mass\": 0.6}, {\"adm_mass\": 0.4}]}");
        double delay = SPHERE.tortoiseRadius() - QUIET;
        String silent = rows(QUIET + end, u -> row(u + delay, " ", Complex.ZERO));
        for (Mode mode : Mode.ALL) {
            DoubleFunction<Complex> value =
                    u -> mode.m() > 0 ? psi4(u - QUIET) : psi4(u - QUIET).conjugate();
            Files.writeString(
                    directory.resolve(WaveFiles.fileName(mode, SPHERE.radius())),
                    mode.l() == 2 && Math.abs(mode.m()) == 2
                            ? rows(
                                    QUIET + end,
                                    u -> row(u + delay, " ", value.apply(u).divide(SPHERE.radius())))
                            : silent);
        }
        Files.writeString(
                directory.resolve("punctures.csv"),
                "time,puncture,x,y,z\n" + rows(end, t -> place(t, 1) + "\n" + place(t, 2)));
        Files.writeString(
                directory.resolve("horizons.csv"),
                "time,horizon,x,y,z,irreducible_mass,mass,spin_x,spin_y,spin_z\n" + rows(end, this::horizons));
        return directory;
    }

    private String place(double t, int hole) {
        double distance = (hole == 1 ? 4 : -6) * Math.pow(Math.max(0, 1 - t / (MERGER + 5)), 0.25);
        return t + "," + hole + "," + distance * Math.cos(orbitalPhase(t)) + "," + distance * Math.sin(orbitalPhase(t))
                + "," + hole * 1e-20;
    }

    private String horizons(double t) {
        return t < MERGER
                ? place(t, 1) + ",0.593,0.6,2e-14,0,0.3\n" + place(t, 2) + ",0.391,0.4,0,0,-0.4"
                : t + ",3,0,0,0,0.88," + (0.95 + error / 100) + ",0,0," + (0.68 - error / 100);
    }
}
