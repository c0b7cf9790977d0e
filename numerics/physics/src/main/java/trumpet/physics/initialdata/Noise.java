package trumpet.physics.initialdata;

import java.util.List;
import java.util.SplittableRandom;
import trumpet.equations.Field;

/**
 * Flat space with uniform noise in every evolved variable. The auxiliary variables get noise of their own, so no ADM
 * variables describe this state. The noise is seeded by position, so that the order of evaluation does not matter.
 */
public record Noise(double amplitude, long seed) implements InitialData {
    static final DataType TYPE = new DataType(
            "noise",
            DataType.Content.VACUUM,
            "Flat space with random noise in every variable, with `amplitude` and `seed`.",
            List.of(),
            in -> new Noise(in.amplitude(), in.seed()));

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
