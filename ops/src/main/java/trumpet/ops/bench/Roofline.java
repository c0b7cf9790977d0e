package trumpet.ops.bench;

import java.time.Duration;
import java.util.List;
import trumpet.kernels.Peak;
import trumpet.kernels.VectorOps;

/** What one core can do at best: operations, and bytes to and from memory, in a second. */
record Roofline(double flops, double bytes) {
    private static final int ROUNDS = 2000;
    private static final int CALLS = 500;

    /** Two such arrays are larger than the caches. */
    private static final int LENGTH = 1 << 24;

    private static final int PIECE = 1 << 12;

    static Roofline measure(Duration duration) {
        double[] source = new double[LENGTH];
        double[] target = new double[LENGTH];
        Runnable arithmetic = () -> {
            for (int call = 0; call < CALLS; call++) {
                source[0] = Peak.simdRounds(ROUNDS);
            }
        };
        Runnable memory = () -> {
            for (int at = 0; at < LENGTH; at += PIECE) {
                VectorOps.simdAdd(0.5, source, at, target, at, PIECE);
            }
        };
        double[] seconds = Stopwatch.inTurn(duration, List.of(arithmetic, memory));
        // An entry is read from both arrays and written to one.
        return new Roofline(
                (double) Peak.FLOPS * ROUNDS * CALLS / seconds[0], 3.0 * Double.BYTES * LENGTH / seconds[1]);
    }

    /** The least time for this much work. */
    double seconds(double operations, double traffic) {
        return Math.max(operations / flops, traffic / bytes);
    }
}
