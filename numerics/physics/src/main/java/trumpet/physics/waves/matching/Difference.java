package trumpet.physics.waves.matching;

import java.util.Arrays;
import java.util.Comparator;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.hipparchus.complex.Complex;
import trumpet.physics.waves.Signal;

/**
 * A signal against a reference, after it has been moved earlier by {@code delay} and turned back by {@code turn}.
 *
 * @param mismatch one minus their {@link Overlap}
 */
public record Difference(Signal signal, Signal reference, double delay, double turn, double mismatch) {
    private static final int TRIALS = 15;
    private static final int ZOOMS = 14;

    /** At equal times and phases. */
    public static Difference unaligned(Signal signal, Signal reference, Window window) {
        Signal part = window.cut(reference, 0);
        Signal other = window.cut(signal, 0);
        return new Difference(
                other,
                part,
                0,
                0,
                1 - new Overlap(part, window.mass()).of(other).getReal());
    }

    /** After the shifts in time and phase that give the least mismatch. */
    public static Difference aligned(Signal signal, Signal reference, Window window) {
        Signal part = window.cut(reference, 0);
        Overlap overlap = new Overlap(part, window.mass());
        DoubleUnaryOperator match =
                delay -> overlap.of(window.cut(signal, delay)).norm();
        double step = window.reach() / TRIALS;
        double delay = best(match, window.delay(), step, TRIALS);
        for (int zoom = 0; zoom < ZOOMS; zoom++) {
            step /= 2;
            delay = best(match, delay, step, 1);
        }
        Signal moved = window.cut(signal, delay);
        Complex best = overlap.of(moved);
        return new Difference(
                moved.times(best.conjugate().divide(best.norm())),
                part,
                delay,
                best.getArgument(),
                Math.max(0, 1 - best.norm()));
    }

    private static double best(DoubleUnaryOperator match, double centre, double step, int steps) {
        return IntStream.rangeClosed(-steps, steps)
                .mapToObj(n -> new double[] {centre + n * step, match.applyAsDouble(centre + n * step)})
                .max(Comparator.comparingDouble(trial -> trial[1]))
                .orElseThrow()[0];
    }

    /** φ − φ_reference at each time: continuous, and within ±π at the first, or in the middle once aligned. */
    public double[] phases() {
        double[] own = signal.phases();
        double[] other = reference.phases();
        int anchor = delay == 0 && turn == 0 ? 0 : own.length / 2;
        double turns = 2 * Math.PI * Math.rint((own[anchor] - other[anchor]) / (2 * Math.PI));
        return IntStream.range(0, own.length)
                .mapToDouble(n -> own[n] - other[n] - turns)
                .toArray();
    }

    /** A/A_reference − 1 at each time. */
    public double[] amplitudes() {
        return IntStream.range(0, signal.size())
                .mapToDouble(n -> signal.amplitude(n) / reference.amplitude(n) - 1)
                .toArray();
    }

    /** The values of {@link #phases} or {@link #amplitudes} up to a time, and at least the first. */
    public double[] until(double time, double[] values) {
        return Arrays.copyOf(
                values, Math.max(1, reference.between(reference.start(), time).size()));
    }

    /** The greatest |h − h_reference|, as a share of the reference's peak. */
    public double greatest() {
        return IntStream.range(0, signal.size())
                        .mapToDouble(n ->
                                signal.value(n).subtract(reference.value(n)).norm())
                        .max()
                        .orElseThrow()
                / Arrays.stream(reference.amplitudes()).max().orElseThrow();
    }
}
