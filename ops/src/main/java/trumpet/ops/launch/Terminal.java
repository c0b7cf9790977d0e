package trumpet.ops.launch;

import java.io.PrintWriter;
import java.util.Locale;
import picocli.CommandLine;
import trumpet.actors.Outcome;

/** Where a command talks to its user. */
public record Terminal(PrintWriter out, PrintWriter err, boolean interactive) {
    public static Terminal of(CommandLine command) {
        return new Terminal(command.getOut(), command.getErr(), Boolean.getBoolean("trumpet.terminal"));
    }

    public static String duration(double seconds) {
        if (seconds < 120) {
            return Math.round(seconds) + " s";
        }
        return seconds < 7200
                ? Math.round(seconds / 60) + " min"
                : String.format(Locale.ROOT, "%.1f h", seconds / 3600);
    }

    public static String gigabytes(double bytes) {
        return String.format(Locale.ROOT, "%.1f GB", bytes / 1e9);
    }

    /** Tells the user how things ended, and returns the exit status. */
    public int report(Outcome outcome) {
        int status = switch (outcome.status()) {
            case FINISHED, STOPPED, LEFT -> 0;
            case FAILED, REMOVED -> 1;
            case REFUSED -> 2;
        };
        if (status != 0) {
            err.println("error: " + outcome.message());
        } else {
            out.println(outcome.message().isEmpty() ? "finished" : outcome.message());
        }
        return status;
    }
}
