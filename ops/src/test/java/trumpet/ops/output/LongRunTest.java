package trumpet.ops.output;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.jhdf.HdfFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.BasicFileAttributes;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.w3c.dom.NodeList;
import trumpet.actors.storage.Fence;
import trumpet.evolution.Problem;
import trumpet.evolution.RunState;
import trumpet.ops.casefile.CaseFile;
import trumpet.physics.diagnostics.Tile;
import trumpet.scheme.mesh.Cell;

/** The files of runs that are long or large. */
class LongRunTest {
    private static final String NAME = "punctures.csv";

    @TempDir
    Path directory;

    private Fence nextGeneration() throws IOException {
        return Fence.latest(directory).next(Instant.EPOCH);
    }

    private static void append(SeriesFiles files, int from, int to) throws IOException {
        for (int time = from; time < to; time++) {
            files.append(NAME, () -> "time,puncture\n", rows(time, time + 1));
        }
    }

    private static String rows(int from, int to) {
        return IntStream.range(from, to)
                .mapToObj(time -> time + ".0,1\n" + time + ".0,2\n")
                .collect(Collectors.joining());
    }

    private Path series(int times) throws IOException {
        return Files.writeString(directory.resolve(NAME), "time,puncture\n" + rows(0, times));
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 7000, 19_998, 19_999})
    void aRollBackCutsInPlaceAtAnyDepthAndDropsWhatACrashLeft(int time) throws IOException {
        Path file = series(20_000);
        Files.writeString(file, "\0\0\0\0" + rows(20_001, 20_002) + "2", StandardOpenOption.APPEND);
        Object before = Files.readAttributes(file, BasicFileAttributes.class).fileKey();
        SeriesFiles files = new SeriesFiles(directory);
        files.rewind(time, nextGeneration());
        append(files, time + 1, time + 3);
        files.close();
        assertThat(Files.readString(file)).isEqualTo("time,puncture\n" + rows(0, time + 3));
        assertThat(Files.readAttributes(file, BasicFileAttributes.class).fileKey())
                .isEqualTo(before);
    }

    @Test
    void aStaleWriterThatWakesSpoilsNothing() throws IOException {
        SeriesFiles stale = new SeriesFiles(directory);
        Fence old = nextGeneration();
        append(stale, 0, 10);
        SeriesFiles current = new SeriesFiles(directory);
        current.rewind(4, nextGeneration());
        append(stale, 10, 11);
        assertThat(Table.read(directory.resolve(NAME)).rows()).hasNumberOfRows(10);
        append(current, 5, 20);
        append(stale, 11, 12);
        assertThatThrownBy(() -> stale.rewind(2, old)).hasMessageContaining("later generation");
        stale.close();
        current.close();
        assertThat(Files.readString(directory.resolve(NAME))).isEqualTo("time,puncture\n" + rows(0, 20));
    }

    @Test
    void aFigureOfALongSeriesTakesWholeTimesFromEndToEnd() throws IOException {
        SeriesReader reader = new SeriesReader(series(1000));
        assertThat(reader.read().rows()).hasNumberOfRows(2000);
        Path file = series(300_000);
        Map<Integer, Table> tracks = reader.read().groupedBy("puncture");
        double[] times = requireNonNull(tracks.get(1)).column("time");
        assertThat(times)
                .hasSizeBetween(SeriesReader.MOST_TIMES / 2, SeriesReader.MOST_TIMES + 1)
                .startsWith(0, 16, 32)
                .endsWith(299_984, 299_999)
                .isSorted()
                .isEqualTo(requireNonNull(tracks.get(2)).column("time"));
        assertThat(Arrays.stream(times).distinct().count()).isEqualTo(times.length);
        assertThat(Table.last(file).column("time")).hasSizeLessThan(2000).endsWith(299_999);
        assertThat(Table.after(file, 289_999).column("time")).hasSize(20_000).startsWith(290_000, 290_000);
    }

    @Test
    void aReaderFollowsHalfRowsRollBacksAndOtherRowsInTheirPlace() throws IOException {
        Path file = directory.resolve(NAME);
        SeriesReader reader = new SeriesReader(file);
        assertThat(reader.read().rows()).isEmpty();
        for (String rows : List.of(
                "",
                rows(0, 5) + "5.0,1\n5.",
                rows(0, 9),
                rows(0, 3),
                rows(0, 20),
                rows(0, 8) + rows(8, 30).replace(".0", ".5"),
                rows(0, 4) + "\0\0\0" + rows(5, 9),
                rows(2, 9))) {
            Files.writeString(file, "time,puncture\n" + rows);
            assertThat(reader.read()).usingRecursiveComparison().isEqualTo(Table.read(file));
        }
    }

    @Test
    void aVolumeTooLargeForOneFileIsWrittenInPieces() throws Exception {
        Problem problem = CaseFile.parse("initial-data.type = gauge-wave, mesh.cells = [5, 1, 1], output.fields = [K]")
                .problem();
        List<Tile> tiles = IntStream.range(0, 5)
                .mapToObj(x -> new Tile(new Cell(0, x, 0, 0), Tile.Scheme.values()[0], 5, new double[125]))
                .toList();
        new FieldFiles(directory, problem, "volume", 3, 2 * 125 * 24).write(RunState.initial(problem), tiles);
        List<Long> vertices = new ArrayList<>();
        NodeList items = DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(directory.resolve("volume.xmf").toFile())
                .getElementsByTagName("Geometry");
        for (int n = 0; n < items.getLength(); n++) {
            String[] place = items.item(n).getTextContent().split(":", 2);
            try (HdfFile file = new HdfFile(directory.resolve(place[0]))) {
                vertices.add(file.getDatasetByPath(place[1]).getSize() / 3);
            }
        }
        assertThat(vertices).containsExactly(250L, 250L, 125L);
    }
}
