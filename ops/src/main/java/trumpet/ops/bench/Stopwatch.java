package trumpet.ops.bench;

import java.lang.management.CompilationMXBean;
import java.lang.management.ManagementFactory;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Times tasks in turn, so that a machine whose speed drifts affects them alike. */
public final class Stopwatch {
    private static final int FEWEST_ROUNDS = 3;

    private Stopwatch() {}

    /** The median seconds of each task, over the rounds that fit into the duration once its kernels are compiled. */
    public static double[] inTurn(Duration duration, List<Runnable> tasks) {
        CompilationMXBean compiler = ManagementFactory.getCompilationMXBean();
        List<double[]> rounds = new ArrayList<>();
        long start = System.nanoTime();
        while (rounds.size() < FEWEST_ROUNDS || System.nanoTime() - start < duration.toNanos()) {
            long compiling = compiler.getTotalCompilationTime();
            double[] seconds = tasks.stream().mapToDouble(Stopwatch::seconds).toArray();
            rounds.add(seconds);
            if ((double) (compiler.getTotalCompilationTime() - compiling)
                    > Math.max(100, 200 * Arrays.stream(seconds).sum())) {
                rounds.clear();
                start = System.nanoTime();
            }
        }
        return IntStream.range(0, tasks.size())
                .mapToDouble(task -> rounds.stream()
                        .mapToDouble(round -> round[task])
                        .sorted()
                        .toArray()[rounds.size() / 2])
                .toArray();
    }

    private static double seconds(Runnable task) {
        long start = System.nanoTime();
        task.run();
        return (System.nanoTime() - start) / 1e9;
    }
}
