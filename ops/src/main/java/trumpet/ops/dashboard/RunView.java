package trumpet.ops.dashboard;

import com.google.gson.Gson;
import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import trumpet.actors.storage.CheckpointStore;
import trumpet.evolution.Problem;
import trumpet.ops.output.EventLog;
import trumpet.ops.output.Json;
import trumpet.ops.output.RunDirectory;
import trumpet.ops.output.Table;
import trumpet.ops.pictures.Figure;
import trumpet.ops.pictures.Plots;
import trumpet.ops.pictures.SeriesFigures;
import trumpet.ops.pictures.Slice;

/** The answers of the dashboard's routes, read from the run directory. */
final class RunView {
    private static final int POINTS_PER_CURVE = 1000;
    private static final int SLICE_PIXELS = 800;
    /** A run without a summary whose status is older than this has lost its supervisor. */
    private static final Duration SILENCE = Duration.ofSeconds(30);

    private final RunDirectory directory;
    private final Problem problem;
    private final EventLog events;
    private final SeriesFigures charts;

    RunView(RunDirectory directory, Problem problem) {
        this.directory = directory;
        this.problem = problem;
        events = new EventLog(directory);
        charts = new SeriesFigures(directory, problem);
    }

    JsonObject status() throws IOException {
        JsonObject status = Json.read(directory.about(), JsonObject.class).orElseGet(JsonObject::new);
        Json.read(directory.status(), JsonObject.class)
                .ifPresent(progress -> progress.asMap().forEach(status::add));
        Optional<JsonObject> summary = Json.read(directory.summary(), JsonObject.class);
        String live = !status.has("step")
                ? "starting"
                : age(directory.status()).compareTo(SILENCE) > 0 ? "silent" : "running";
        status.addProperty(
                "status", summary.map(json -> json.get("status").getAsString()).orElse(live));
        summary.map(json -> json.get("message")).ifPresent(message -> status.add("message", message));
        status.add("events", new Gson().toJsonTree(events.recent()));
        status.add("warnings", new Gson().toJsonTree(events.warnings()));
        JsonArray checkpoints = new JsonArray();
        new CheckpointStore(directory.root()).list().forEach((name, written) -> {
            JsonObject checkpoint = new JsonObject();
            checkpoint.addProperty("name", name);
            checkpoint.addProperty(
                    "age_seconds", Duration.between(written, Instant.now()).toSeconds());
            checkpoints.add(checkpoint);
        });
        status.add("checkpoints", checkpoints);
        return status;
    }

    private static Duration age(Path file) throws IOException {
        return Duration.between(Files.getLastModifiedTime(file).toInstant(), Instant.now());
    }

    byte[] patches() throws IOException {
        return Files.exists(directory.patches()) ? Files.readAllBytes(directory.patches()) : Json.compact(Map.of());
    }

    List<Figure> figures() throws IOException {
        return charts.all().stream()
                .map(figure -> new Figure(
                        figure.name(),
                        figure.title(),
                        figure.across(),
                        figure.up(),
                        figure.style(),
                        figure.curves().stream()
                                .map(curve -> curve.thinned(POINTS_PER_CURVE))
                                .toList()))
                .toList();
    }

    Table norms() throws IOException {
        return Table.last(directory.root().resolve("constraints.csv"));
    }

    /**
     * The newest slice as a picture, or an empty answer if its time is {@code known}, that of the slice which the page
     * shows. A zoom below 1 asks for the magnification at which the finest level fills the picture.
     */
    Map<String, Object> slice(String field, double zoom, double known) throws IOException {
        Slice slice = Slice.latest(
                        directory,
                        field.isEmpty() ? problem.output().pictures().fields().get(0) : field)
                .orElse(null);
        if (slice == null || slice.time() == known) {
            return Map.of();
        }
        double used = zoom >= 1 ? zoom : slice.fittingZoom();
        Slice.View view = slice.view(used);
        return Map.of(
                "time",
                slice.time(),
                "fields",
                slice.fields(),
                "field",
                slice.field(),
                "zoom",
                used,
                "view",
                view,
                "png",
                Base64.getEncoder().encodeToString(Plots.png(slice.draw(view, SLICE_PIXELS))));
    }
}
