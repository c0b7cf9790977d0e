package trumpet.ops.output;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import trumpet.evolution.Problem;
import trumpet.ops.casefile.CaseFile;
import trumpet.physics.diagnostics.Row;
import trumpet.physics.diagnostics.WaveExtraction;
import trumpet.physics.math.Vectors;
import trumpet.physics.waves.Mode;
import trumpet.physics.waves.Radiation;
import trumpet.physics.waves.SphereAverage;

/** What is made of the series of {@link WaveExtraction} when a run ends: mp_Psi4.h5, and the waveforms at infinity. */
public final class WaveFiles {
    /** The run's best r h at infinity. */
    public static final String STRAIN = "strain.csv";

    /** The run's best r Ψ₄ at infinity. */
    public static final String PSI4 = "psi4.csv";

    private WaveFiles() {}

    /** A radius as the names of files have it. */
    public static String label(double radius) {
        return WaveExtraction.label(radius);
    }

    public static String fileName(Mode mode, double radius) {
        return WaveExtraction.fileName(mode, radius);
    }

    /** Makes the HDF5 file and the waveforms at infinity from the text files, and adds their figures to the summary. */
    static void conclude(Path directory, CaseFile caseFile, Row summary, Consumer<String> notice) throws IOException {
        Problem problem = caseFile.problem();
        List<Map<String, Object>> radiated = new ArrayList<>();
        summary.with("radiation", radiated);
        if (problem.output().waveRadii().isEmpty()) {
            return;
        }
        Extraction extraction = Extraction.of(directory, caseFile);
        writeHdf5(directory, extraction.spheres());
        Optional<SphereAverage> average = extraction.average(
                radiation -> {
                    String name = "strain_" + label(radiation.sphere().radius()) + ".csv";
                    WaveformCsv.write(directory.resolve(name), radiation.strain());
                    radiated.add(describe(radiation));
                },
                warning -> notice.accept("warning: " + warning));
        radiated.sort(
                Comparator.comparingInt(row -> problem.output().waveRadii().indexOf(row.get("radius"))));
        if (average.isPresent()) {
            WaveformCsv.write(directory.resolve(STRAIN), average.get().strain());
            WaveformCsv.write(directory.resolve(PSI4), average.get().psi4());
            summary.with("waveform", describe(average.get(), extraction));
        }
    }

    private static void writeHdf5(Path directory, Collection<SphereModes> spheres) throws IOException {
        Hdf5.replace(directory.resolve("mp_Psi4.h5"), file -> {
            file.putAttribute("convention", WaveExtraction.CONVENTION);
            for (SphereModes sphere : spheres) {
                for (Mode mode : Mode.ALL) {
                    Hdf5.putColumns(
                            file,
                            WaveExtraction.dataset(mode, sphere.radius()),
                            sphere.columns().get(mode.index()));
                }
            }
        });
    }

    private static Map<String, Object> describe(Radiation radiation) {
        double mass = radiation.sphere().mass();
        double recoil = mass > radiation.energy() ? -1 / (mass - radiation.energy()) : 0;
        return new Row()
                .with("radius", radiation.sphere().radius())
                .with("energy", radiation.energy())
                .with("angular_momentum", radiation.angularMomentum())
                .with("kick", Vectors.scaled(radiation.momentum(), recoil))
                .build();
    }

    private static Map<String, Object> describe(SphereAverage average, Extraction extraction) {
        Row row = new Row()
                .with("radii", average.radii())
                .with("cutoff", extraction.cutoff())
                .with("valid_until", average.validUntil());
        extraction
                .drift()
                .ifPresent(
                        drift -> row.with("center_offset", drift.position()).with("center_velocity", drift.velocity()));
        average.spread().ifPresent(spread -> row.with("error", spread));
        average.peak().ifPresent(peak -> row.with("peak_h22", peak.amplitude()).with("peak_time", peak.time()));
        average.peakSpread().ifPresent(spread -> row.with("peak_h22_error", spread));
        return row.build();
    }
}
