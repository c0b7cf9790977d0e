package trumpet.ops.launch;

import java.util.concurrent.CompletableFuture;

/** Turns SIGTERM and Ctrl-C into a request, and keeps the JVM alive until the command has acted on it. */
public final class Termination implements AutoCloseable {
    private static final CompletableFuture<Integer> EXIT_STATUS = new CompletableFuture<>();

    private final CompletableFuture<Void> signalled = new CompletableFuture<>();
    private final Thread hook;

    public Termination(Runnable request) {
        hook = new Thread(() -> {
            request.run();
            signalled.complete(null);
            Runtime.getRuntime().halt(EXIT_STATUS.join());
        });
        Runtime.getRuntime().addShutdownHook(hook);
    }

    /** Adds an action to take on the signal. If the signal has come already, the action runs at once. */
    @SuppressWarnings("FutureReturnValueIgnored") // A request only sends a message.
    void onSignal(Runnable request) {
        signalled.thenRun(request);
    }

    boolean wasSignalled() {
        return signalled.isDone();
    }

    /** Ends the JVM with this status, even if a signal has begun to end it with another. */
    public static void exit(int status) {
        EXIT_STATUS.complete(status);
        System.exit(status);
    }

    @Override
    public void close() {
        try {
            Runtime.getRuntime().removeShutdownHook(hook);
        } catch (IllegalStateException shuttingDown) {
            return;
        }
    }
}
