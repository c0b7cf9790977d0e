package trumpet.ops.compare;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import trumpet.ops.pictures.Figure;
import trumpet.physics.waves.Chirp;
import trumpet.physics.waves.Signal;
import trumpet.physics.waves.matching.Difference;
import trumpet.physics.waves.matching.Overlap;
import trumpet.physics.waves.matching.Window;

/**
 * Two waveforms, and their differences in words and charts. Each has a letter as its name.
 *
 * @param unaligned empty if their times have unrelated origins, so that comparing at equal times means nothing
 */
record Pair(
        String name,
        Chirp chirp,
        String referenceName,
        Chirp reference,
        Difference aligned,
        Optional<Difference> unaligned) {
    /** The charts end so many masses after the peak. Later, phase and amplitude are those of the noise. */
    private static final double DRAWN_RINGDOWN = 40;

    static Pair of(String name, Chirp chirp, String referenceName, Chirp reference, Window window) {
        Signal own = chirp.signal();
        Window shared = window.between(Math.max(window.from(), own.start()), Math.min(window.to(), own.end()));
        double length = window.to() - window.from();
        boolean oneClock = Math.abs(window.delay()) < length / 2 && shared.to() - shared.from() > length / 2;
        return new Pair(
                name,
                chirp,
                referenceName,
                reference,
                Difference.aligned(own, reference.signal(), window),
                oneClock ? Optional.of(Difference.unaligned(own, reference.signal(), shared)) : Optional.empty());
    }

    private double peakTime() {
        return reference
                .peak()
                .map(Signal.Peak::time)
                .orElse(aligned.reference().end());
    }

    private boolean hasPhase() {
        return chirp.rotates() && reference.rotates();
    }

    void print(PrintWriter out) {
        out.printf(
                Locale.ROOT,
                "%n%s against %s: the (2, 2) strain from t = %.1f to %.1f, with flat noise for ω from %.3g to %.3g%n",
                name,
                referenceName,
                aligned.reference().start(),
                aligned.reference().end(),
                Overlap.LOWEST / reference.mass(),
                Overlap.HIGHEST / reference.mass());
        out.printf(Locale.ROOT, "  %-44s %12s %12s%n", "", "aligned", "not aligned");
        row(out, "mismatch", "%12.3e", Difference::mismatch);
        row(out, "greatest difference, % of the peak", "%12.3f", difference -> 100 * difference.greatest());
        if (hasPhase()) {
            String end = reference.peak().isPresent()
                            && peakTime() <= aligned.reference().end()
                    ? "peak"
                    : "end";
            row(out, "phase difference at the " + end + ", rad", "%12.4f", difference -> {
                double[] phases = difference.until(peakTime(), difference.phases());
                return phases[phases.length - 1];
            });
            row(out, "greatest phase difference until then, rad", "%12.4f", d -> greatest(d, d.phases()));
            row(out, "greatest amplitude difference until then, %", "%12.3f", d -> 100 * greatest(d, d.amplitudes()));
        } else {
            out.println("  the waves have one polarisation, and so no phase or amplitude of their own");
        }
        out.printf(
                Locale.ROOT,
                "  to align it, %s is moved by %+.3f in time and %+.4f rad in phase%n",
                name,
                0 - aligned.delay(),
                0 - aligned.turn());
    }

    private double greatest(Difference difference, double[] values) {
        return Arrays.stream(difference.until(peakTime(), values))
                .map(Math::abs)
                .max()
                .orElseThrow();
    }

    private void row(PrintWriter out, String label, String format, ToDoubleFunction<Difference> value) {
        Function<Difference, String> cell = d -> String.format(Locale.ROOT, format, value.applyAsDouble(d));
        out.printf(
                Locale.ROOT,
                "  %-44s %s %12s%n",
                label,
                cell.apply(aligned),
                unaligned.map(cell).orElse("-"));
    }

    /** The strain, the aligned phase and amplitude, and last the phase at equal times if that is wanted. */
    List<Figure> figures(boolean withUnaligned) {
        Signal drawn = aligned.reference();
        Figure strain = new Figure(
                "strain",
                String.format(Locale.ROOT, "The (2, 2) strain, aligned: mismatch %.2e", aligned.mismatch()),
                "retarded time",
                "Re r h",
                Figure.Style.LINEAR,
                List.of(
                        new Figure.Curve(name, drawn.times(), aligned.signal().real()),
                        new Figure.Curve(referenceName, drawn.times(), drawn.real(), true)));
        List<Figure> figures = new ArrayList<>(List.of(strain));
        if (hasPhase()) {
            figures.add(figure("Phase, aligned", "rad", aligned, aligned.phases()));
            figures.add(figure("Amplitude, aligned", "relative difference", aligned, aligned.amplitudes()));
            unaligned
                    .filter(d -> withUnaligned)
                    .ifPresent(d -> figures.add(figure("Phase, not aligned", "rad", d, d.phases())));
        }
        return figures;
    }

    private Figure figure(String title, String unit, Difference difference, double[] values) {
        double end = peakTime() + DRAWN_RINGDOWN * reference.mass();
        Figure.Curve curve = new Figure.Curve(
                name + " − " + referenceName,
                difference.until(end, difference.reference().times()),
                difference.until(end, values));
        return new Figure(title, title, "retarded time", unit, Figure.Style.LINEAR, List.of(curve));
    }
}
