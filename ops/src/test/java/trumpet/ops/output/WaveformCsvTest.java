package trumpet.ops.output;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import trumpet.physics.waves.Mode;
import trumpet.physics.waves.Signal;
import trumpet.physics.waves.Waveform;

class WaveformCsvTest {
    @Test
    void numbersOfEverySizeComeBackToTenDigits(@TempDir Path directory) throws IOException {
        Random random = new Random(1);
        Signal signal = new Signal(-3.7, 0.1, new double[300], new double[300]);
        for (int n = 1; n < signal.size(); n++) {
            signal.real()[n] = random.nextGaussian() * Math.pow(10, n / 2.0 - 90);
            signal.imaginary()[n] = Math.pow(10, n / 10 - 20) * (1 - (n % 10) * 1e-11);
        }
        Path file = directory.resolve("strain.csv");
        WaveformCsv.write(file, new Waveform(Collections.nCopies(Mode.ALL.size(), signal)));
        Signal read = WaveformCsv.read(file).mode(new Mode(8, 8));
        for (int n = 0; n < signal.size(); n++) {
            assertThat(read.time(n)).isCloseTo(signal.time(n), within(1e-12));
            assertThat(read.real()[n]).isCloseTo(signal.real()[n], within(5e-10 * Math.abs(signal.real()[n])));
            assertThat(read.imaginary()[n]).isCloseTo(signal.imaginary()[n], within(5e-10 * signal.imaginary()[n]));
        }
        Files.writeString(file, Files.readString(file).replaceFirst(",0,", ",,"));
        assertThatThrownBy(() -> WaveformCsv.read(file)).hasMessageContaining("is damaged: line 2");
    }
}
