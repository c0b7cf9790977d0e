package trumpet.ops.dashboard;

import java.io.IOException;
import java.io.PrintWriter;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import trumpet.evolution.Problem;
import trumpet.ops.BadInputException;
import trumpet.ops.output.RunDirectory;

/** Where the dashboard listens. */
public final class DashboardOptions {
    private static final int USUAL_PORT = 7350;

    @Option(
            names = "--dashboard",
            paramLabel = "PORT",
            description = "The dashboard's port. Default: 7350, or any free one.")
    private @Nullable Integer port;

    @Option(
            names = "--dashboard-host",
            paramLabel = "ADDRESS",
            description = "Show the dashboard to other machines, without a password. Default: loopback only.")
    private String host = Dashboard.LOOPBACK;

    public void check() {
        if (port != null && (port < 0 || port > 65_535)) {
            throw new BadInputException("--dashboard takes a port from 0 to 65535");
        }
    }

    /** Starts the dashboard and prints its address. If it cannot start, prints a warning and returns null. */
    public @Nullable Dashboard start(RunDirectory directory, Problem problem, PrintWriter out, PrintWriter err) {
        try {
            Dashboard dashboard = new Dashboard(directory, problem, host, Objects.requireNonNullElse(port, USUAL_PORT));
            if (port != null && port > 0 && !dashboard.address().endsWith(":" + port + "/")) {
                err.println("warning: port " + port + " is taken, so the dashboard has another");
            }
            out.println("dashboard at " + dashboard.address());
            return dashboard;
        } catch (IOException e) {
            err.println("warning: " + e.getMessage());
            return null;
        }
    }
}
