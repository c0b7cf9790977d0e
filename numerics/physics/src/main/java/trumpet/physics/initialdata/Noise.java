package trumpet.physics.initialdata;

import java.util.SplittableRandom;
import trumpet.equations.Field;

/** Flat space with uniform noise in every evolved variable. The noise is seeded by position, not by order of use. */
public record Noise(double amplitude, long seed) implements InitialData {
    @Override
    public void evaluate(double[] position, double[] state) {
        long mixed = seed;
        for (double coordinate : position) {
            mixed = new SplittableRandom(mixed ^ Double.doubleToLongBits(coordinate)).nextLong();
        }
        SplittableRandom random = new SplittableRandom(mixed);
        InitialData.setFlat(state);
        for (int row = 0; row < Field.INITIAL_TRACE.row(); row++) {
            state[row] += amplitude * (2 * random.nextDouble() - 1);
        }
    }
}
