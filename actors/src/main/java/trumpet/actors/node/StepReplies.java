package trumpet.actors.node;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.util.concurrent.Executor;
import org.jspecify.annotations.Nullable;
import trumpet.actors.storage.PartFile;
import trumpet.proto.Wire;

/** Gathers the answers of a node's patches to one order, so that the supervisor gets one envelope. */
final class StepReplies {
    private static final int UNKNOWN = -1;

    private final @Nullable PartFile part;
    private final Wire.Observations.Builder observations = Wire.Observations.newBuilder();
    private final Wire.Part.Builder extents = Wire.Part.newBuilder();
    private int expected = UNKNOWN;

    StepReplies(long step, @Nullable PartFile part) {
        this.part = part;
        observations.setStep(step);
        extents.setStep(step);
    }

    long step() {
        return observations.getStep();
    }

    void expectUnlessKnown(int patches) {
        expected = expected == UNKNOWN ? patches : expected;
    }

    boolean isComplete() {
        return observations.getPatchesCount() == expected;
    }

    void closeFile() throws IOException {
        if (part != null) {
            part.close();
        }
    }

    void add(PatchManager.Observed observed) {
        observations.addPatches(observed.observation());
        if (observed.extent() != null) {
            extents.addExtents(observed.extent());
        }
    }

    /** Sends the observations at once, and the extents when the disk has the part. */
    void report(NodeAssignment assignment, double regridSeconds, Executor disk) {
        assignment.tellSupervisor(
                Wire.Envelope.newBuilder().setObservations(observations.setRegridSeconds(regridSeconds)));
        if (part != null) {
            disk.execute(() -> {
                try (PartFile file = requireNonNull(part)) {
                    file.sync();
                    assignment.tellSupervisor(Wire.Envelope.newBuilder().setPart(extents));
                } catch (IOException | RuntimeException e) {
                    assignment.reportFailure(e, "a checkpoint");
                }
            });
        }
    }
}
