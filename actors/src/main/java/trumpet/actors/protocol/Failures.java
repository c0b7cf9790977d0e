package trumpet.actors.protocol;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileSystemException;
import trumpet.actors.storage.DamagedCheckpointException;
import trumpet.physics.run.RunLedger;
import trumpet.proto.Wire;
import trumpet.scheme.element.NonFiniteException;
import trumpet.scheme.mesh.MeshBuilder;

/** Sorts what can go wrong by what a supervisor can do about it. */
public final class Failures {
    private Failures() {}

    public static Wire.Failure of(Throwable thrown, String place) {
        Throwable cause = thrown instanceof UncheckedIOException ? requireNonNull(thrown.getCause()) : thrown;
        Wire.Failure.Builder failure = Wire.Failure.newBuilder().setPlace(place).setKind(Wire.Failure.Kind.FATAL);
        if (cause instanceof DamagedCheckpointException) {
            failure.setKind(Wire.Failure.Kind.DAMAGED_CHECKPOINT).setCause(String.valueOf(cause.getMessage()));
        } else if (cause instanceof IOException) {
            failure.setCause("cannot use the run directory for " + place + ": " + describe(cause)
                    + ". Earlier checkpoints are intact; resume once this is put right");
        } else if (cause instanceof OutOfMemoryError || cause instanceof MeshBuilder.TooLargeException) {
            failure.setCause(
                    "out of memory (" + cause.getMessage() + "); use a coarser mesh, a symmetry or more nodes");
        } else if (cause instanceof NonFiniteException || cause instanceof RunLedger.UnstableStepException) {
            failure.setCause(String.valueOf(cause.getMessage()));
        } else {
            StackTraceElement[] trace = cause.getStackTrace();
            failure.setKind(Wire.Failure.Kind.FAULT).setCause(cause + (trace.length > 0 ? " at " + trace[0] : ""));
        }
        return failure.build();
    }

    /** Some file system errors have only a path for their message. */
    private static String describe(Throwable cause) {
        return cause instanceof FileSystemException e && e.getReason() == null
                ? cause.toString()
                : String.valueOf(cause.getMessage());
    }
}
