package trumpet.ops.launch;

import trumpet.evolution.Problem;
import trumpet.kernels.Frame;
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
        inBackground(() -> {
            CompilerDirectives.install();
            Evaluator evaluator = problem.model().newEvaluator(1, 1);
            inBackground(() -> {
                exercise(evaluator.algebraic());
                for (int axis = 0; axis < problem.domain().dimensions(); axis++) {
                    exercise(evaluator.jump(axis, false));
                }
            });
            exercise(problem.model().newConstraints());
            exercise(evaluator.rhs());
        });
    }

    private static void exercise(Frame kernel) {
        for (int run = 0; run < RUNS; run++) {
            kernel.run();
        }
    }

    private static void inBackground(Runnable work) {
        Thread thread = new Thread(work, "warm-up");
        thread.setDaemon(true);
        thread.start();
    }
}
