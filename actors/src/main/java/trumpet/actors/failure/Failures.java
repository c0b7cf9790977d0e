package trumpet.actors.failure;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.UncheckedIOException;
import trumpet.actors.storage.DamagedCheckpointException;
import trumpet.actors.storage.Disk;
import trumpet.evolution.StepControl;
import trumpet.proto.Wire;
import trumpet.scheme.element.NonFiniteException;
import trumpet.scheme.mesh.MeshBuilder;

/**
 * Classifies an exception by what the run supervisor can do about it: roll back, use an older checkpoint, or end the
 * run.
 */
public final class Failures {
    private Failures() {}

    public static Wire.Failure of(Throwable thrown, String place) {
        Throwable cause = thrown instanceof UncheckedIOException ? requireNonNull(thrown.getCause()) : thrown;
        Wire.Failure.Builder failure = Wire.Failure.newBuilder().setPlace(place).setKind(Wire.Failure.Kind.FATAL);
        if (cause instanceof DamagedCheckpointException damage) {
            failure.setKind(Wire.Failure.Kind.DAMAGED_CHECKPOINT)
                    .setCause(String.valueOf(cause.getMessage()))
                    .setDamaged(damage.extent());
        } else if (cause instanceof IOException e) {
            failure.setKind(Wire.Failure.Kind.STORAGE).setCause(Disk.describe(e));
            if (Disk.isFull(e)) {
                failure.setCause(finalMessage(failure.build())).setKind(Wire.Failure.Kind.FATAL);
            }
        } else if (cause instanceof OutOfMemoryError || cause instanceof MeshBuilder.TooLargeException) {
            failure.setCause(
                    "out of memory (" + cause.getMessage() + "); use a coarser mesh, a symmetry or more nodes");
        } else if (cause instanceof NonFiniteException || cause instanceof StepControl.UnstableStepException) {
            failure.setCause(String.valueOf(cause.getMessage()));
        } else {
            StackTraceElement[] trace = cause.getStackTrace();
            failure.setKind(Wire.Failure.Kind.FAULT).setCause(cause + (trace.length > 0 ? " at " + trace[0] : ""));
        }
        return failure.build();
    }

    /** What the user is told if this failure ends the run. */
    public static String finalMessage(Wire.Failure failure) {
        return switch (failure.getKind()) {
            case STORAGE ->
                "cannot use the run directory for " + failure.getPlace() + ": " + failure.getCause()
                        + ". No checkpoint has been touched; resume once this is put right";
            case FAULT -> "the same fault came twice, in " + failure.getPlace() + ": " + failure.getCause();
            default -> failure.getCause();
        };
    }
}
