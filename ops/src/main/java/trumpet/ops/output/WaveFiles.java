package trumpet.ops.output;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.hipparchus.complex.Complex;
import trumpet.actors.storage.DurableFiles;
import trumpet.ops.casefile.CaseFile;
import trumpet.physics.Vectors;
import trumpet.physics.run.Problem;
import trumpet.physics.run.Snapshot;
import trumpet.physics.waves.Mode;
import trumpet.physics.waves.Radiation;
import trumpet.physics.waves.Waveform;

/** Ψ₄ in the formats of the Einstein Toolkit's Multipole, and the strain that follows from it. */
public final class WaveFiles {
    private static final String CONVENTION =
            "Psi4 = -(d2/dt2)(h_plus - i h_cross), not multiplied by r; n = (u - e_r)/sqrt(2),"
                    + " m = (e_theta + i e_phi)/sqrt(2); Y(-2; 2, 2) = sqrt(5/(64 pi)) (1 + cos theta)^2 exp(2 i phi)";

    private static final int FEWEST_SAMPLES = 16;

    private WaveFiles() {}

    /** A radius as the names of files have it. */
    public static String label(double radius) {
        return String.format(Locale.ROOT, "r%.2f", radius);
    }

    private static String dataset(Mode mode, double radius) {
        return "l" + mode.l() + "_m" + mode.m() + "_" + label(radius);
    }

    public static String fileName(Mode mode, double radius) {
        return "mp_Psi4_" + dataset(mode, radius) + ".asc";
    }

    static void append(SeriesFiles files, List<Double> radii, Snapshot snapshot) throws IOException {
        for (int sphere = 0; sphere < snapshot.modes().size(); sphere++) {
            for (Mode mode : Mode.ALL) {
                Complex value = snapshot.modes().get(sphere)[mode.index()];
                files.append(
                        fileName(mode, radii.get(sphere)),
                        () -> "# t Re Im. " + CONVENTION + "\n",
                        SeriesFiles.row(
                                " ", Stream.of(snapshot.state().time(), value.getReal(), value.getImaginary())));
            }
        }
    }

    /** Makes the HDF5 file and the strain from the text files, and returns what was radiated through each sphere. */
    static void conclude(Path directory, CaseFile caseFile, Row summary, Consumer<String> notice) throws IOException {
        Problem problem = caseFile.problem();
        List<Map<String, Object>> radiated = new ArrayList<>();
        summary.with("radiation", radiated);
        if (problem.output().waveRadii().isEmpty()) {
            return;
        }
        double mass = problem.data().admMass().orElse(0);
        double cutoff = caseFile.strainCutoff() > 0
                ? caseFile.strainCutoff()
                : Radiation.defaultCutoff(problem.data().punctures(), mass);
        Map<String, double[][]> datasets = new LinkedHashMap<>();
        for (double radius : problem.output().waveRadii()) {
            List<double[][]> tables = new ArrayList<>();
            for (Mode mode : Mode.ALL) {
                tables.add(Table.read(directory.resolve(fileName(mode, radius))).rows());
                datasets.put(dataset(mode, radius), tables.get(mode.index()));
            }
            if (tables.get(0).length >= FEWEST_SAMPLES && radius > mass) {
                radiated.add(
                        writeStrain(directory, radius, mass, Radiation.of(waveform(tables), radius, mass, cutoff)));
            }
        }
        Hdf5.replace(directory.resolve("mp_Psi4.h5"), file -> {
            file.putAttribute("convention", CONVENTION);
            datasets.forEach(file::putDataset);
        });
    }

    private static Waveform waveform(List<double[][]> tables) {
        return Waveform.resampled(
                Arrays.stream(tables.get(0)).mapToDouble(row -> row[0]).toArray(),
                tables.stream()
                        .map(table -> Arrays.stream(table)
                                .map(row -> new Complex(row[1], row[2]))
                                .toArray(Complex[]::new))
                        .toArray(Complex[][]::new));
    }

    private static Map<String, Object> writeStrain(Path directory, double radius, double mass, Radiation radiation)
            throws IOException {
        Waveform strain = radiation.strain();
        List<Map<String, Object>> rows = new ArrayList<>();
        for (int n = 0; n < strain.size(); n++) {
            Row row = new Row().with("retarded_time", strain.time(n));
            for (Mode mode : Mode.ALL) {
                Complex value = strain.modes()[mode.index()][n];
                row.with("re_l" + mode.l() + "_m" + mode.m(), value.getReal())
                        .with("im_l" + mode.l() + "_m" + mode.m(), value.getImaginary());
            }
            rows.add(row.build());
        }
        DurableFiles.replace(directory.resolve("strain_" + label(radius) + ".csv"), SeriesFiles.csv(rows));
        double recoil = mass > radiation.energy() ? -1 / (mass - radiation.energy()) : 0;
        return new Row()
                .with("radius", radius)
                .with("energy", radiation.energy())
                .with("angular_momentum", radiation.angularMomentum())
                .with("kick", Vectors.scaled(radiation.momentum(), recoil))
                .build();
    }
}
