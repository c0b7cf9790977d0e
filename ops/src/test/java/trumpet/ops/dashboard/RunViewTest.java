package trumpet.ops.dashboard;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import trumpet.ops.BytesRead;
import trumpet.ops.casefile.CaseFile;
import trumpet.ops.output.RunDirectory;
import trumpet.ops.output.WaveFiles;
import trumpet.ops.pictures.Figure;
import trumpet.physics.waves.Mode;

class RunViewTest {
    @TempDir
    Path directory;

    private void append(Map<String, IntFunction<String>> files, int from, int to) throws IOException {
        for (Map.Entry<String, IntFunction<String>> file : files.entrySet()) {
            Files.writeString(
                    directory.resolve(file.getKey()),
                    IntStream.range(from, to).mapToObj(file.getValue()).collect(Collectors.joining()),
                    StandardOpenOption.CREATE,
                    StandardOpenOption.APPEND);
        }
    }

    /** The files hold 17 MB, and the smallest of them more than 1 MB. An orbit takes 1,000. */
    @Test
    void aRequestReadsOnlyWhatIsNewInAWeekLongRun() throws IOException {
        Files.writeString(directory.resolve("punctures.csv"), "time,puncture,x,y,z\n");
        Files.writeString(directory.resolve("horizons.csv"), "time,horizon,x,y,z,mass,spin_x,spin_y,spin_z\n");
        Files.writeString(directory.resolve("constraints.csv"), "time,hamiltonian,momentum\n");
        Map<String, IntFunction<String>> files = new HashMap<>(Map.of(
                "punctures.csv",
                t -> t + ",1," + (float) Math.cos(Math.PI * t / 500) + "," + (float) Math.sin(Math.PI * t / 500)
                        + ",0\n" + t + ",2,0,0,0\n",
                "horizons.csv",
                t -> t + ",1,1,0,0,0.5,0,0,0\n",
                "constraints.csv",
                t -> t + "," + t + ",1e-5\n",
                "events.log",
                t -> "2020-01-01T00:00:00Z event " + t + "\n"));
        for (double radius : List.of(30.0, 40.0, 50.0)) {
            files.put(WaveFiles.fileName(Mode.QUADRUPOLE, radius), t -> t + " 1.25e-5 -1.25e-5\n");
        }
        append(files, 0, 100_000);
        RunView view =
                new RunView(new RunDirectory(directory), CaseFile.parse("""
                initial-data.punctures = [{ mass = 0.5, position = [1, 0, 0] }, { mass = 0.5, position = [-1, 0, 0] }]
                output.wave-radii = [30, 40, 50]
                mesh { lower = [-60, -60, -60], upper = [60, 60, 60] }
                """).problem());
        view.figures();
        Metrics.of(view.status(), view.norms());

        append(files, 100_000, 100_251);
        Map<String, Figure> figures = new HashMap<>();
        long bytes = BytesRead.by(() -> {
            view.figures().forEach(figure -> figures.put(figure.name(), figure));
            return Metrics.of(view.status(), view.norms());
        });
        assertThat(bytes).isLessThan(150_000);
        assertThat(figures.get("orbits").title()).isEqualTo("Orbits: 100.25");
        assertThat(figures.get("waveform").curves().get(0).x()).endsWith(100_250);
        assertThat(figures).containsKey("strain");
        assertThat(view.norms().column("hamiltonian")).endsWith(100_250);
        assertThat(view.status().getAsJsonArray("events").get(49).getAsString()).endsWith("event 100250");
    }
}
