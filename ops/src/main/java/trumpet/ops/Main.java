package trumpet.ops;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import picocli.CommandLine;
import trumpet.ops.launch.Termination;

/** The entry point. */
public final class Main {
    private Main() {}

    public static void main(String[] arguments) {
        int status = 1;
        try {
            status = execute(
                    new PrintWriter(System.out, true, StandardCharsets.UTF_8),
                    new PrintWriter(System.err, true, StandardCharsets.UTF_8),
                    arguments);
        } catch (RuntimeException | Error e) {
            System.err.println("error: " + e);
        } finally {
            Termination.exit(status);
        }
    }

    static int execute(PrintWriter out, PrintWriter err, String... arguments) {
        return new CommandLine(new Commands())
                .setExpandAtFiles(false)
                .setOut(out)
                .setErr(err)
                .setExecutionExceptionHandler((exception, command, parsed) -> {
                    if (exception instanceof BadInputException || exception instanceof IOException) {
                        err.println("error: " + exception.getMessage());
                        return exception instanceof BadInputException ? 2 : 1;
                    }
                    throw exception;
                })
                .execute(arguments);
    }
}
