package trumpet.ops.output;

import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import trumpet.actors.RunOutput;
import trumpet.actors.RunRequest;
import trumpet.actors.storage.DurableFiles;
import trumpet.evolution.CostEstimate;
import trumpet.evolution.Problem;
import trumpet.evolution.RunState;
import trumpet.physics.diagnostics.Row;
import trumpet.physics.math.Vectors;
import trumpet.scheme.mesh.Cell;
import trumpet.scheme.mesh.Domain;
import trumpet.scheme.mesh.Mesh;
import trumpet.scheme.mesh.Patch;

/** Keeps status.json and patches.json up to date. They are for watching, so failing to write them ends nothing. */
final class StatusFiles {
    /** How many patches may be written for each second that has passed, which bounds the cost on large meshes. */
    private static final double PATCHES_PER_SECOND = 2500;

    private final RunDirectory directory;
    private final Problem problem;
    private final TimeLeft timeLeft;
    private final Instant launch;
    private final double earlierSeconds;
    private final CpuTime cpuTime;
    private @Nullable Mesh costedMesh;

    /** The cost of each patch of that mesh. */
    private double[] costs = {};

    private double patchesWrittenAt = Double.NEGATIVE_INFINITY;

    StatusFiles(RunRequest request, Problem problem) {
        this.problem = problem;
        timeLeft = new TimeLeft(problem);
        directory = new RunDirectory(request.directory());
        launch = request.launch();
        Optional<Status> last = Status.read(directory);
        Optional<Status> ofThisLaunch = last.filter(status -> status.launch() == launch.toEpochMilli());
        earlierSeconds = ofThisLaunch
                .map(Status::earlierSeconds)
                .or(() -> last.map(Status::wallSeconds))
                .orElse(0.0);
        cpuTime = new CpuTime(
                last.map(Status::cpuSeconds).orElse(0.0),
                ofThisLaunch.map(Status::nodes).orElse(List.of()));
    }

    double cpuSeconds() {
        return cpuTime.seconds();
    }

    double wallSeconds() {
        return earlierSeconds + Duration.between(launch, Instant.now()).toMillis() / 1e3;
    }

    void write(RunOutput.Progress progress) {
        RunState state = progress.state();
        double now = wallSeconds();
        cpuTime.count(progress.nodes());
        Status status = new Status(
                state.time(),
                problem.timing().endGiven(state.mergerTime()),
                state.step(),
                progress.mesh().patches().stream()
                        .mapToLong(patch -> patch.cells().size())
                        .sum(),
                state.elementUpdates(),
                progress.recoveries(),
                progress.evolveSeconds(),
                progress.regridSeconds(),
                now,
                cpuSeconds(),
                timeLeft.after(state, progress.mesh(), now),
                timeLeft.expectedMerger(state),
                launch.toEpochMilli(),
                earlierSeconds,
                progress.nodes());
        try {
            DurableFiles.replaceWithoutSync(directory.status(), Json.bytes(status));
            if ((now - patchesWrittenAt) * PATCHES_PER_SECOND
                    >= progress.patches().size()) {
                patchesWrittenAt = now;
                DurableFiles.replaceWithoutSync(directory.patches(), Json.compact(patches(progress)));
            }
        } catch (IOException e) {
            // If the directory has failed, writing the next row or checkpoint will report that.
            return;
        }
    }

    /** Columns with one entry for each patch. Boxes are x and y of the lower and the upper corner. */
    private Map<String, Object> patches(RunOutput.Progress progress) {
        Mesh mesh = progress.mesh();
        Domain domain = mesh.domain();
        List<Patch> patches = mesh.patches();
        if (!mesh.equals(costedMesh)) {
            costedMesh = mesh;
            costs = patches.stream()
                    .mapToDouble(new CostEstimate(problem, mesh)::cost)
                    .toArray();
        }
        return new Row()
                .with("dimensions", domain.dimensions())
                .with("level", patches.stream().mapToInt(Patch::level).toArray())
                .with("cost", costs)
                .with(
                        "node",
                        progress.patches().stream()
                                .map(RunOutput.PatchState::node)
                                .toList())
                .with(
                        "elements",
                        patches.stream().mapToInt(patch -> patch.cells().size()).toArray())
                .with(
                        "subcells",
                        patches.stream()
                                .mapToLong(patch -> patch.cells().stream()
                                        .filter(mesh::hasSubcells)
                                        .count())
                                .toArray())
                .with(
                        "limited",
                        progress.patches().stream()
                                .mapToInt(RunOutput.PatchState::troubled)
                                .toArray())
                .with(
                        "progress",
                        progress.patches().stream()
                                .mapToDouble(RunOutput.PatchState::progress)
                                .toArray())
                .with(
                        "awaited",
                        progress.patches().stream()
                                .map(RunOutput.PatchState::awaited)
                                .toList())
                .with("box", patches.stream().map(patch -> box(domain, patch)).toList())
                .build();
    }

    /** Empty for a patch that the plane of the slices does not cut. */
    private static double[] box(Domain domain, Patch patch) {
        double[] lower = {Double.MAX_VALUE, Double.MAX_VALUE, Double.MAX_VALUE};
        double[] upper = Vectors.scaled(lower, -1);
        for (Cell cell : patch.cells()) {
            for (int axis = 0; axis < 3; axis++) {
                lower[axis] = Math.min(lower[axis], domain.position(cell, axis, 0));
                upper[axis] = Math.max(upper[axis], domain.position(cell, axis, 1));
            }
        }
        boolean cut = domain.dimensions() < 3 || (lower[2] <= domain.centre(2) && upper[2] > domain.centre(2));
        return cut ? new double[] {lower[0], lower[1], upper[0], upper[1]} : new double[0];
    }
}
