package trumpet.ops.launch;

import trumpet.evolution.Problem;
import trumpet.scheme.Evaluator;

/**
 * Has the JIT compile a model's kernels while the rest of a run starts. Left to the first step, every thread would wait
 * for one compilation after another.
 */
final class WarmUp {
    private WarmUp() {}

    static void start(Problem problem) {
        inBackground(() -> {
            CompilerDirectives.install();
            // A run with fewer points may end before the vector code has repaid its compilation.
            if (problem.domain().dimensions() < 3 || problem.degree() < 2) {
                return;
            }
            Evaluator evaluator = problem.model().newEvaluator(1, 1);
            inBackground(() -> {
                evaluator.algebraic().compileVectors();
                for (int axis = 0; axis < problem.domain().dimensions(); axis++) {
                    evaluator.jump(axis, false).compileVectors();
                }
            });
            evaluator.rhs().compileVectors();
        });
    }

    private static void inBackground(Runnable work) {
        Thread thread = new Thread(work, "warm-up");
        thread.setDaemon(true);
        thread.start();
    }
}
