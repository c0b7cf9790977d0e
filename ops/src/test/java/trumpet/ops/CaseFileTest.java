package trumpet.ops;

import static org.assertj.core.api.Assertions.assertThat;

import com.typesafe.config.ConfigFactory;
import com.typesafe.config.ConfigRenderOptions;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import trumpet.evolution.Problem;
import trumpet.ops.casefile.CaseFile;
import trumpet.physics.initialdata.DataTypes;
import trumpet.physics.initialdata.PlaneWave;

class CaseFileTest {
    @TempDir
    Path directory;

    static List<Path> shippedCases() {
        return Cli.list(Cli.ROOT.resolve("test-cases"));
    }

    @ParameterizedTest(name = "{index}")
    @MethodSource("shippedCases")
    void everyShippedCaseIsValidAndShort(Path file) {
        assertThat(Cli.succeed("check", file, "--nodes", 4).out()).contains("level 0: ", "memory: ", "time: ");
        assertThat(Cli.text(file).lines().count()).isLessThan(40);
    }

    private Cli check(byte[] content) throws IOException {
        return Cli.execute("check", Files.write(directory.resolve("my case.conf"), content));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "mesh.degre = 3 | my case.conf:2: mesh.degre: unknown key; the nearest valid one is mesh.degree",
                "mesh { end = 3 } | :2: mesh.end: unknown key; the nearest valid one is time.end",
                "tme { end = 3 } | :2: tme.end: unknown key; the nearest valid one is time.end",
                "mesh.degree = three | :2: mesh.degree: expected a number",
                "mesh.degree = 2.5 | :2: mesh.degree: expected a whole number from 1 to 9",
                "mesh = 4 | :2: mesh: expected keys",
                "time.end = -1 | :2: time.end: expected a number of 0 or more",
                "time.end = 1e999 | :2: time.end: expected a number",
                "time.end = 1,5 | decimal comma",
                "time.wall-limit = soon | :2: time.wall-limit: expected a duration",
                "mesh.symmetry = octants | :2: mesh.symmetry: expected one of bitant, bitant-rotating, none, octant",
                "mesh.symmetry = octant | :2: mesh.symmetry: the initial data lacks this symmetry",
                "mesh { symmetry = bitant, cells = [4, 4, 5] } | needs an even number of cells along z",
                "mesh.boundary = [periodic, fixed, fixed, fixed, fixed, fixed] | both faces along x",
                "mesh.refine = [{ levl = 1, radius = 1 }] | [0].levl: unknown key; the nearest valid one is level",
                "initial-data.kerr.mass = 2 | :2: initial-data.kerr.mass: needs initial-data.type = kerr",
                "initial-data { type = kerr, kerr.spin = [0, 0, 1] } | :2: initial-data.kerr.spin: its length is 1.0",
                "initial-data.type = kerr, mesh.cells = [4] | :2: initial-data.type: needs a three-dimensional mesh",
                "initial-data.left.p = -1 | :2: initial-data.left.p: expected a number above 0",
                "initial-data.right { v = 1 } | :2: initial-data.right.v: expected a number between -1 and 1",
                "matter.well-balanced = true | needs initial data with an equilibrium",
                "limiter.enabled = true, subcells.scheme = fd5 | need finite volumes",
                "mesh.refine = [{ radius = 1 }] | mesh.refine[0]: needs the key level",
                "subcells.regions = [{ around-punctures = 1 }] | has no punctures",
                "output.probes = [[0, 0, 7]] | output.probes[0]: lies outside the domain",
                "mesh.cells = [100000, 100000, 100000] | more memory",
                "mesh.refine = [{ level = 9, half-width = 1 }] | more memory",
                "include \"my case.conf\" | includes itself",
                "include url(\"file:/nothing\") | only local files"
            })
    void aMistakeIsNamedWithItsPlace(String line, String message) throws IOException {
        Cli result = check(("initial-data.type = gauge-wave\n" + line + "\n").getBytes(StandardCharsets.UTF_8));
        assertThat(result.status()).isEqualTo(2);
        assertThat(result.err()).contains(message);
    }

    @Test
    void aWrongOverrideOrAMissingFileIsBadInput() {
        assertThat(Cli.execute("check", Cli.PULSE, "--set", "time.ends=1").err())
                .contains("--set time.ends=1: time.ends: unknown key");
        assertThat(Cli.execute("check", Cli.PULSE, "--set", "time.end").status())
                .isEqualTo(2);
        assertThat(Cli.execute("check", directory.resolve("none.conf")).err()).contains("does not exist");
        assertThat(Cli.execute("run", Cli.PULSE, "--threads", 0, "--out", directory.resolve("run"))
                        .status())
                .isEqualTo(2);
        assertThat(directory).isEmptyDirectory();
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16", "UTF-16LE", "ISO-8859-1"})
    void filesAreReadAsPeopleSaveThem(String encoding) throws IOException {
        boolean unicode = encoding.startsWith("UTF");
        String text = (encoding.equals("UTF-8") ? "\uFEFF" : "")
                + "# für 1d-3\r\ninitial-data {\r\n\ttype = Gauge-Wave\r\n\tamplitude = " + (unicode ? "\u2212" : "-")
                + "1d-3\r\n}\r\ntime.end = +2.5E+1\r\n";
        Problem problem = CaseFile.read(Files.write(directory.resolve("a.conf"), text.getBytes(encoding)), List.of())
                .problem();
        assertThat(problem.data()).isEqualTo(new PlaneWave(PlaneWave.Kind.GAUGE, -1e-3, 1, 0.05));
        assertThat(problem.timing().end()).isEqualTo(25);
    }

    @Test
    void hugeAndDeepFilesAreRefused() throws IOException {
        assertThat(check(new byte[(1 << 20) + 1]).err()).contains("larger than 1 MB");
        assertThat(check("a {".repeat(5000).getBytes(StandardCharsets.UTF_8)).err())
                .contains("nests");
    }

    @Test
    void theResolvedCaseReadsBackTheSame() {
        String resolved = CaseFile.read(Cli.BINARY, List.of("time.end=0.30000000000000004"))
                .resolvedText();
        assertThat(CaseFile.parse(resolved).problem().timing().end()).isEqualTo(0.1 + 0.2);
        assertThat(CaseFile.parse(resolved).resolvedText()).isEqualTo(resolved);
    }

    /** If this fails, paste the rows that it prints into the page. */
    @ParameterizedTest
    @CsvSource({"case-keys.conf, case-files.md", "cluster-keys.conf, cluster.md"})
    void theManualListsEveryKeyAsTheSchemaHasIt(String schema, String page) {
        String rows = ConfigFactory.parseResources(schema).entrySet().stream()
                .sorted(Comparator.comparingInt(
                        entry -> entry.getValue().origin().lineNumber()))
                .map(entry -> "| `" + entry.getKey() + "` | `"
                        + entry.getValue().render(ConfigRenderOptions.concise()).replaceAll("\"([^\"]+)\"", "$1")
                        + "` |" + String.join("", entry.getValue().origin().comments()) + " |\n")
                .collect(Collectors.joining());
        assertThat(Cli.text(Cli.ROOT.resolve("docs").resolve(page)).contains(rows))
                .as(rows)
                .isTrue();
    }

    /** If this fails, paste the rows that it prints into the page. */
    @Test
    void theManualListsEveryTypeOfDataWithItsKeys() {
        String types = DataTypes.ALL.stream()
                .map(type -> "| `" + type.name() + "` | " + type.description() + " |\n")
                .collect(Collectors.joining());
        String keys = DataTypes.ALL.stream()
                .flatMap(type -> type.keys().stream())
                .map(key -> "| `initial-data." + key.name() + "` | `" + key.defaultValue() + "` | " + key.comment()
                        + " |\n")
                .collect(Collectors.joining());
        String page = Cli.text(Cli.ROOT.resolve("docs/case-files.md"));
        assertThat(page.contains(types) && page.contains(keys)).as(types + keys).isTrue();
    }
}
