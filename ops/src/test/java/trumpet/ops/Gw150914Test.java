package trumpet.ops;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import trumpet.ops.output.Table;
import trumpet.physics.waves.Mode;

/** The recorded run of docs/gw150914.md, exported and set beside a waveform model. */
@Tag("long")
class Gw150914Test {
    private static final Path RECORD = Cli.ROOT.resolve("docs/data/gw150914");

    @TempDir
    Path directory = Path.of("");

    @Test
    void theExportMatchesImrPhenomThm() throws IOException, InterruptedException {
        PeerPython python = PeerPython.install(directory);
        Path run = restored();
        Cli.succeed("export", run, "--lmax", 2);
        Path exported = directory.resolve("exported-strain.csv");
        Path model = directory.resolve("model-strain.csv");
        python.run("model_beside_export.py", run.resolve("export"), exported, model);
        // The export begins after the junk radiation, so all of it counts.
        String from = "--from=" + Table.read(exported).column(0)[0];
        Cli result = Cli.succeed("compare", model, exported, from, "--figure", directory.resolve("figure.png"));
        System.out.print(result.out());
        assertThat(result.printed("mismatch", 0)).isLessThan(2e-3);
    }

    /** The record's strain.csv has only the (2, 2) mode, and `export` reads all: the others become zero. */
    private Path restored() throws IOException {
        Path run = Files.createDirectory(directory.resolve("run"));
        for (String name : List.of("case.conf", "run.json", "summary.json", "horizons.csv", "punctures.csv")) {
            Files.copy(RECORD.resolve(name), run.resolve(name));
        }
        List<String> rows = new ArrayList<>();
        for (String row : Files.readAllLines(RECORD.resolve("strain.csv"))) {
            List<String> kept = List.of(row.split(","));
            List<String> all = new ArrayList<>(Collections.nCopies(2 * Mode.ALL.size() - 2, "0"));
            all.addAll(2 * Mode.ALL.indexOf(Mode.QUADRUPOLE), kept.subList(1, 3));
            rows.add(kept.get(0) + "," + String.join(",", all));
        }
        Files.write(run.resolve("strain.csv"), rows);
        return run;
    }
}
