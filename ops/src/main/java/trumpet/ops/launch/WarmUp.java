package trumpet.ops.launch;

import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import trumpet.kernels.Frame;
import trumpet.physics.Model;
import trumpet.physics.run.Problem;
import trumpet.scheme.Evaluator;

/**
 * Has the JIT compile a model's kernels while the rest of a run starts. Left to the first step, every thread would wait
 * for one compilation after another.
 */
final class WarmUp {
    /** Enough to pass both of the thresholds that config/jvm.options sets. */
    private static final int RUNS = 400;

    private WarmUp() {}

    static void start(Problem problem) {
        Model model = problem.model();
        CompletableFuture<Evaluator> evaluator = CompletableFuture.supplyAsync(() -> model.newEvaluator(1, 1));
        inBackground(() -> Stream.of(model.newConstraints(), evaluator.join().rates()));
        inBackground(() -> Stream.concat(
                Stream.of(evaluator.join().settle()),
                IntStream.range(0, problem.domain().dimensions())
                        .mapToObj(axis -> evaluator.join().jump(axis, false))));
    }

    private static void inBackground(Supplier<Stream<Frame>> kernels) {
        Thread thread = new Thread(
                () -> kernels.get().forEach(kernel -> IntStream.range(0, RUNS).forEach(run -> kernel.run())),
                "warm-up");
        thread.setDaemon(true);
        thread.start();
    }
}
