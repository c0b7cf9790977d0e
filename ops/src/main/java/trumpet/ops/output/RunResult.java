package trumpet.ops.output;

import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The parts of summary.json that later commands use. Older versions and failed runs leave some out. */
public record RunResult(
        double time,
        double admMass,
        @Nullable List<Puncture> punctures,
        @Nullable List<Radiated> radiation,
        @Nullable JsonObject waveform,
        @Nullable Double eccentricity) {
    /** A hole at the start. */
    public record Puncture(double admMass) {}

    /** What has passed a sphere. */
    public record Radiated(double radius, double[] kick) {}

    /** Empty for a run that has not ended. */
    public static Optional<RunResult> read(Path directory) {
        return Json.read(new RunDirectory(directory).summary(), RunResult.class);
    }

    /** The sum of the punctures' own ADM masses, or 0 if there are none. */
    public double totalMass() {
        return punctures == null
                ? 0
                : punctures.stream().mapToDouble(Puncture::admMass).sum();
    }
}
