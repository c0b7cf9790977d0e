package trumpet.ops.bench;

import java.io.IOException;
import java.io.PrintWriter;
import java.time.Duration;
import java.util.Locale;
import trumpet.ops.launch.Machine;

/** Measures this machine, and what Trumpet makes of it. docs/performance.md explains the columns. */
public final class Bench {
    private static final Duration EACH = Duration.ofSeconds(4);

    private Bench() {}

    public static void run(PrintWriter out) throws IOException, InterruptedException {
        out.println(Machine.description());
        Roofline roofline = Roofline.measure(EACH);
        out.println(String.format(
                Locale.ROOT,
                "one core: %.1f GFLOP/s in multiply-adds, %.1f GB/s from memory",
                roofline.flops() / 1e9,
                roofline.bytes() / 1e9));
        out.println();
        Updates.print(roofline, EACH, out);
        out.println();
        Scaling.print(EACH, out);
        out.println();
        Regridding.print(out);
    }
}
