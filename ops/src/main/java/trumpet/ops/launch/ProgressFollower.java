package trumpet.ops.launch;

import java.time.Duration;
import java.util.Locale;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarStyle;
import org.jspecify.annotations.Nullable;
import trumpet.actors.RunRequest;
import trumpet.ops.output.EventLog;
import trumpet.ops.output.RunDirectory;
import trumpet.ops.output.Status;
import trumpet.ops.warnings.Warning;

/** Shows a run's events and progress by reading its directory, which works wherever the supervisor is. */
final class ProgressFollower implements AutoCloseable {
    private static final Duration LINE_INTERVAL = Duration.ofSeconds(10);
    private static final int BAR_STEPS = 1000;

    private final RunDirectory directory;
    private final long launch;
    private final Terminal terminal;
    private final ScheduledExecutorService clock = Executors.newSingleThreadScheduledExecutor();
    private final EventLog events;
    private @Nullable ProgressBar bar;

    private long lastLineNanos = System.nanoTime();

    @SuppressWarnings("FutureReturnValueIgnored") // The task ends with the executor.
    ProgressFollower(RunRequest request, Terminal terminal) {
        this.terminal = terminal;
        directory = new RunDirectory(request.directory());
        launch = request.launch().toEpochMilli();
        events = new EventLog(directory);
        // The warnings of earlier launches are not logged again, so they are shown here. Their other events are not.
        events.warnings().forEach(terminal.err()::println);
        clock.scheduleWithFixedDelay(this::look, 0, 400, TimeUnit.MILLISECONDS);
    }

    private synchronized void look() {
        for (String event : events.readOn()) {
            closeBar();
            (event.startsWith(Warning.PREFIX) ? terminal.err() : terminal.out()).println(event);
        }
        Status.read(directory)
                .filter(status -> status.launch() == launch && status.step() > 0)
                .ifPresent(this::show);
    }

    private void show(Status now) {
        Double left = now.secondsLeft();
        Double merger = now.expectedMerger();
        String text = String.format(Locale.ROOT, "t = %.3f (%.0f%%)", now.time(), 100 * now.time() / now.end())
                + (left != null ? ", " + Terminal.duration(left) + " left" : "")
                + (merger != null && merger < now.end() ? ", merger near t = " + Math.round(merger) : "");
        if (terminal.interactive()) {
            if (bar == null) {
                bar = new ProgressBarBuilder()
                        .setTaskName("")
                        .setInitialMax(BAR_STEPS)
                        .setStyle(ProgressBarStyle.ASCII)
                        .hideEta()
                        .build();
            }
            bar.stepTo(Math.round(BAR_STEPS * now.time() / now.end())).setExtraMessage(text);
        } else if (System.nanoTime() - lastLineNanos >= LINE_INTERVAL.toNanos()) {
            lastLineNanos = System.nanoTime();
            terminal.out().println(text);
        }
    }

    private void closeBar() {
        if (bar != null) {
            bar.close();
            bar = null;
        }
    }

    @Override
    public synchronized void close() {
        clock.shutdown();
        look();
        closeBar();
    }
}
