package trumpet.actors.node;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.util.concurrent.Executor;
import org.jspecify.annotations.Nullable;
import trumpet.actors.storage.PartFile;
import trumpet.proto.Wire;

/** Gathers the answers of a node's patches to one order, so that the supervisor gets one envelope. */
final class StepReplies {
    final long step;
    final @Nullable PartFile part;
    final Wire.Observations.Builder observations = Wire.Observations.newBuilder();
    final Wire.Part.Builder extents = Wire.Part.newBuilder();

    StepReplies(long step, @Nullable PartFile part) {
        this.step = step;
        this.part = part;
        extents.setStep(step);
    }

    void add(PatchManager.Observed observed) {
        observations.addPatches(observed.observation());
        if (observed.extent() != null) {
            extents.addExtents(observed.extent());
        }
    }

    /** Sends the observations at once, and the extents when the disk has the part. */
    void report(NodeAssignment share, Executor disk) {
        share.tellSupervisor(Wire.Envelope.newBuilder().setObservations(observations));
        if (part != null) {
            disk.execute(() -> {
                try (PartFile file = requireNonNull(part)) {
                    file.sync();
                    share.tellSupervisor(Wire.Envelope.newBuilder().setPart(extents));
                } catch (IOException | RuntimeException e) {
                    share.reportFailure(e, "a checkpoint");
                }
            });
        }
    }
}
