package trumpet.ops;

import com.sun.management.ThreadMXBean;
import java.io.PrintWriter;
import java.lang.management.ManagementFactory;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import trumpet.ops.casefile.CaseFile;
import trumpet.ops.launch.Machine;
import trumpet.physics.run.PlainLoop;

/** Times the element update on this machine: one thread, whole steps, on periodic meshes of about 100 MB. */
final class Bench {
    private static final String CASE = """
            initial-data { type = gauge-wave }
            gauge { slicing = harmonic, shift = frozen }
            mesh { boundary = periodic, degree = %d, cells = [%d, %<d, %<d] }
            subcells { scheme = %s, regions = [%s] }
            time.end = 1000
            output.every = 1000
            """;

    private static final Duration WARM_UP = Duration.ofSeconds(3);
    private static final Duration MEASUREMENT = Duration.ofSeconds(5);

    /** The time and the allocation of one step. */
    private record Cost(double seconds, double bytes) {}

    private Bench() {}

    static void run(PrintWriter out) {
        out.println(Machine.description());
        out.println("element     µs/update  updates of points/s  bytes allocated/update");
        for (int degree = 2; degree <= 5; degree++) {
            row(
                    out,
                    "DG, N = " + degree,
                    String.format(Locale.ROOT, CASE, degree, degree <= 3 ? 12 : 8, "fd5", ""),
                    Math.pow(degree + 1, 3));
        }
        for (String scheme : List.of("fd5", "weno3")) {
            row(out, scheme, String.format(Locale.ROOT, CASE, 3, 4, scheme, "{ half-width = 1 }"), Math.pow(7, 3));
        }
    }

    private static void row(PrintWriter out, String name, String caseText, double points) {
        PlainLoop loop = new PlainLoop(CaseFile.parse(caseText).problem());
        measure(loop, Duration.ZERO);
        measure(loop, Duration.ZERO);
        measure(loop, WARM_UP);
        Cost cost = measure(loop, MEASUREMENT);
        double elements = (double) loop.mesh().leaves().count();
        out.println(String.format(
                Locale.ROOT,
                "%-11s %9.1f  %19.3g  %22.0f",
                name,
                1e6 * cost.seconds() / elements,
                points * elements / cost.seconds(),
                cost.bytes() / elements));
    }

    /** The median of the steps that fit into the duration. */
    private static Cost measure(PlainLoop loop, Duration duration) {
        ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        List<Cost> costs = new ArrayList<>();
        long start = System.nanoTime();
        do {
            long bytes = threads.getCurrentThreadAllocatedBytes();
            long before = System.nanoTime();
            loop.step();
            costs.add(new Cost(
                    (System.nanoTime() - before) / 1e9, (double) (threads.getCurrentThreadAllocatedBytes() - bytes)));
        } while (System.nanoTime() - start < duration.toNanos());
        costs.sort(Comparator.comparingDouble(Cost::seconds));
        return costs.get(costs.size() / 2);
    }
}
