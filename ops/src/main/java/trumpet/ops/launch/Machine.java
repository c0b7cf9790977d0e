package trumpet.ops.launch;

import java.util.Locale;
import trumpet.kernels.Lanes;

/** What a run records of the machine that launched it. */
public final class Machine {
    private Machine() {}

    public static String description() {
        Runtime runtime = Runtime.getRuntime();
        return String.format(
                Locale.ROOT,
                "%s %s, %d cores with %d vector lanes, %s of heap, Java %s",
                System.getProperty("os.name"),
                System.getProperty("os.arch"),
                runtime.availableProcessors(),
                Lanes.COUNT,
                Terminal.gigabytes((double) runtime.maxMemory()),
                Runtime.version());
    }
}
