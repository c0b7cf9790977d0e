package trumpet.physics.waves;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DampedFitTest {
    @ParameterizedTest
    @CsvSource({"0.187, 0.0445, 60", "0.3, 0, 60", "0.13, 0.01, 60", "0.39, 0.1, 60", "0.271, 0.001, 600"})
    void findsAnOscillationOnADrift(double frequency, double decay, int samples) {
        double[] times = IntStream.range(0, samples).mapToDouble(n -> 70 + n).toArray();
        double[] values = Arrays.stream(times)
                .map(t -> Math.exp(-decay * (t - 70)) * Math.cos(frequency * t + 1) + 0.3 - 0.002 * t)
                .toArray();
        DampedFit fit = DampedFit.of(times, values, 0.2);
        assertThat(fit.frequency()).isCloseTo(frequency, within(1e-9));
        assertThat(fit.decay()).isCloseTo(decay, within(1e-9));
    }
}
