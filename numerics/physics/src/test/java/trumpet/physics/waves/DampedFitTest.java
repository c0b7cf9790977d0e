package trumpet.physics.waves;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DampedFitTest {
    @ParameterizedTest
    @CsvSource({"0.187, 0.0445", "0.3, 0", "0.13, 0.01"})
    void findsAnOscillationOnADrift(double frequency, double decay) {
        double[] times = IntStream.range(0, 60).mapToDouble(n -> 70 + n).toArray();
        double[] values = Arrays.stream(times)
                .map(t -> Math.exp(-decay * (t - 70)) * Math.cos(frequency * t + 1) + 0.3 - 0.002 * t)
                .toArray();
        DampedFit fit = DampedFit.of(times, values, 0.2);
        assertThat(fit.frequency()).isCloseTo(frequency, within(1e-5));
        assertThat(fit.decay()).isCloseTo(decay, within(1e-5));
    }
}
