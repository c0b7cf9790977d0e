package trumpet.ops.compare;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import trumpet.evolution.Problem;
import trumpet.ops.BadInputException;
import trumpet.ops.casefile.CaseFile;
import trumpet.ops.output.RunDirectory;
import trumpet.ops.output.RunResult;
import trumpet.ops.output.RunStrain;
import trumpet.ops.output.WaveFiles;
import trumpet.physics.waves.Chirp;
import trumpet.physics.waves.Mode;

/** The waveforms that the user names, and what the user says of them. */
final class Inputs {
    @Parameters(
            arity = "2..3",
            paramLabel = "WAVEFORM",
            description = "A run directory, or a CSV or Multipole file of t, Re and Im. The last, or of three the"
                    + " finest, is the reference.")
    private List<Path> paths = new ArrayList<>();

    @Option(
            names = "--quantity",
            split = ",",
            paramLabel = "WHAT",
            description = "What the files hold: strain, psi4 or auto. One for all, or one for each.")
    private List<String> quantities = new ArrayList<>();

    @Option(
            names = "--radius",
            split = ",",
            paramLabel = "R",
            description =
                    "The files' extraction radii, or 0 for infinity and retarded time. Default: from their names.")
    private List<Double> radii = new ArrayList<>();

    @Option(
            names = "--resolutions",
            split = ",",
            paramLabel = "N",
            description =
                    "The points per length of three waveforms, in any unit. Default: from the runs' finest cells.")
    private List<Double> resolutions = new ArrayList<>();

    Inputs() {}

    Inputs(List<Path> paths) {
        this.paths = paths;
    }

    List<Input> read(Consumer<String> warn) throws IOException {
        List<Path> files =
                paths.stream().filter(path -> !Files.isDirectory(path)).toList();
        if (files.isEmpty() && quantities.size() + radii.size() > 0) {
            throw new BadInputException("--quantity and --radius describe files, and none is given");
        }
        Optional<RunResult> run =
                paths.stream().flatMap(path -> RunResult.read(path).stream()).findFirst();
        double mass = run.map(RunResult::totalMass).filter(total -> total > 0).orElse(1.0);
        double admMass = run.map(RunResult::admMass).filter(total -> total > 0).orElse(mass);
        List<Input> inputs = new ArrayList<>();
        int file = 0;
        for (Path path : paths) {
            if (Files.isDirectory(path)) {
                inputs.add(ofRun(path, mass, warn));
            } else if (Files.isReadable(path)) {
                WaveFile.Quantity quantity = quantity(
                        nth("--quantity", quantities, file, files.size()).orElse("auto"));
                Optional<Double> radius = nth("--radius", radii, file++, files.size());
                inputs.add(new WaveFile(path, quantity, radius, mass, admMass).read(warn));
            } else {
                throw new BadInputException(path + (Files.exists(path) ? " cannot be read" : " does not exist"));
            }
        }
        return inputs;
    }

    private static <T> Optional<T> nth(String option, List<T> values, int file, int files) {
        if (values.size() > 1 && values.size() != files) {
            throw new BadInputException(option + " takes one value, or one for each of the " + files + " files");
        }
        return values.isEmpty() ? Optional.empty() : Optional.of(values.get(values.size() > 1 ? file : 0));
    }

    private static WaveFile.Quantity quantity(String word) {
        try {
            return WaveFile.Quantity.valueOf(word.toUpperCase(Locale.ROOT));
        } catch (IllegalArgumentException e) {
            throw new BadInputException("--quantity takes strain, psi4 or auto, not " + word);
        }
    }

    /** An archived run may have no modes of Ψ₄, but only a thinned strain.csv or psi4.csv. Then that file is read. */
    private static Input ofRun(Path directory, double mass, Consumer<String> warn) throws IOException {
        if (!RunStrain.hasModes(directory)) {
            for (String name : List.of(WaveFiles.STRAIN, WaveFiles.PSI4)) {
                if (Files.exists(directory.resolve(name))) {
                    Input stored = new WaveFile(
                                    directory.resolve(name), WaveFile.Quantity.AUTO, Optional.of(0.0), mass, mass)
                            .read(warn);
                    return new Input(directory, name + ", " + stored.source(), stored.strain());
                }
            }
        }
        RunStrain strain = RunStrain.read(directory, warn);
        Chirp chirp = new Chirp(strain.waveform().mode(Mode.QUADRUPOLE), 0, mass);
        if (chirp.peak().filter(peak -> peak.time() > strain.validUntil()).isPresent()) {
            warn.accept(directory + " breaks off near the merger, so the last cycle of its strain is left out");
            chirp = new Chirp(chirp.signal().between(chirp.signal().start(), strain.validUntil()), 0, mass);
        }
        return new Input(directory, "the run's r h at infinity", chirp);
    }

    /**
     * The grid spacing of each input, in the order given. Empty for two inputs, and for files whose resolutions are not
     * given.
     */
    double[] spacings() {
        if (resolutions.isEmpty()) {
            return paths.size() == 3 && paths.stream().allMatch(Files::isDirectory)
                    ? paths.stream().mapToDouble(Inputs::finestSpacing).toArray()
                    : new double[0];
        }
        if (paths.size() != 3
                || resolutions.size() != 3
                || !resolutions.stream().allMatch(n -> n > 0 && Double.isFinite(n))) {
            throw new BadInputException("--resolutions takes three positive numbers, for three waveforms");
        }
        return resolutions.stream().mapToDouble(points -> 1 / points).toArray();
    }

    /** The width of a subcell on the finest level. An element has 2N + 1 of them across. */
    private static double finestSpacing(Path directory) {
        Problem problem = CaseFile.read(RunDirectory.existing(directory).caseFile(), List.of())
                .problem();
        int level = problem.refinement().finestLevel();
        return problem.domain().cellWidth(level, 0) / (2 * problem.degree() + 1);
    }
}
