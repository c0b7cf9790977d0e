package trumpet.ops.launch;

import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import trumpet.ops.BadInputException;

/** The {@code --threads} option. */
public final class Threads {
    @Option(
            names = "--threads",
            paramLabel = "N",
            description = "Threads that step, on each node. Default: one for each core.")
    private @Nullable Integer count;

    /** The value of the option, or else an equal share of this machine's cores for each of so many nodes on it. */
    public int orShareOf(int nodes) {
        if (count != null && (count < 1 || count > 4096)) {
            throw new BadInputException("--threads takes a number from 1 to 4096");
        }
        // The launcher script sets this property from TRUMPET_NODES_PER_HOST.
        int sharing = nodes * Integer.getInteger("trumpet.sharing", 1);
        return count != null ? count : Math.max(1, Runtime.getRuntime().availableProcessors() / sharing);
    }
}
