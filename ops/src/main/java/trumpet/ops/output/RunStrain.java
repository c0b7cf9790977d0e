package trumpet.ops.output;

import com.google.gson.JsonElement;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import trumpet.ops.BadInputException;
import trumpet.ops.casefile.CaseFile;
import trumpet.physics.waves.Waveform;

/** The best strain of any run: also of one that is still going, has failed, or is from before strain.csv. */
public record RunStrain(Waveform waveform, double validUntil) {
    private static final String QUADRUPOLES = "mp_Psi4_l2_m2_r.*\\.asc";

    public static boolean hasModes(Path directory) throws IOException {
        return !RunDirectory.list(directory, QUADRUPOLES).isEmpty();
    }

    /** From strain.csv if that is up to date, and else from the modes of Ψ₄. Nothing is written. */
    public static RunStrain read(Path directory, Consumer<String> warn) throws IOException {
        if (Files.exists(directory.resolve(WaveFiles.STRAIN)) && !hasGoneOn(directory)) {
            double validUntil = RunResult.read(directory)
                    .map(RunResult::waveform)
                    .map(summary -> summary.get("valid_until"))
                    .filter(JsonElement::isJsonPrimitive)
                    .map(JsonElement::getAsDouble)
                    .orElse(Double.POSITIVE_INFINITY);
            return new RunStrain(WaveformCsv.read(directory.resolve(WaveFiles.STRAIN)), validUntil);
        }
        CaseFile caseFile = CaseFile.read(RunDirectory.existing(directory).caseFile(), List.of());
        return Extraction.of(directory, caseFile)
                .average(radiation -> {}, warn)
                .map(average -> new RunStrain(average.strain(), average.validUntil()))
                .orElseThrow(() -> new BadInputException(directory + " has no waveform: "
                        + (caseFile.problem().output().waveRadii().isEmpty()
                                ? "its case sets no output.wave-radii"
                                : "it has too few samples of Psi4 so far")));
    }

    /** Whether the run has recorded more of Ψ₄ since strain.csv was written. */
    private static boolean hasGoneOn(Path directory) throws IOException {
        Optional<RunResult> stop = RunResult.read(directory).filter(result -> result.waveform() != null);
        for (Path file : RunDirectory.list(directory, QUADRUPOLES)) {
            double[] times = Columns.read(file, 3)[0];
            if (stop.isEmpty()
                    || (times.length > 0 && times[times.length - 1] > stop.get().time())) {
                return true;
            }
        }
        return false;
    }
}
