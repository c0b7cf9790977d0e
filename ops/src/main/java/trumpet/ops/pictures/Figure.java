package trumpet.ops.pictures;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** A chart of curves, before it is drawn. */
public record Figure(String name, String title, String across, String up, Style style, List<Curve> curves) {
    /** How the axes are scaled. */
    public enum Style {
        LINEAR,
        LOGARITHMIC,
        EQUAL_AXES
    }

    /** A reference is drawn as a thin dark line over the others. */
    public record Curve(String label, double[] x, double[] y, boolean reference) {
        public Curve(String label, double[] x, double[] y) {
            this(label, x, y, false);
        }

        /** Evenly thinned to about {@code most} points or fewer. The last point is always kept. */
        public Curve thinned(int most) {
            int stride = 1 + x.length / most;
            int[] kept = IntStream.range(0, x.length)
                    .filter(n -> (x.length - 1 - n) % stride == 0)
                    .toArray();
            return new Curve(
                    label,
                    Arrays.stream(kept).mapToDouble(n -> x[n]).toArray(),
                    Arrays.stream(kept).mapToDouble(n -> y[n]).toArray(),
                    reference);
        }
    }

    boolean hasData() {
        return curves.stream()
                .flatMapToDouble(curve -> Arrays.stream(curve.y()))
                .anyMatch(y -> style != Style.LOGARITHMIC || y > 0);
    }
}
