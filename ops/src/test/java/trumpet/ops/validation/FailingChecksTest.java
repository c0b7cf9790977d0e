package trumpet.ops.validation;

import static org.assertj.core.api.Assertions.assertThat;
import static trumpet.ops.validation.Check.Verdict.FAIL;
import static trumpet.ops.validation.Check.Verdict.MISS;
import static trumpet.ops.validation.Check.Verdict.PASS;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import trumpet.ops.output.Table;

/** Synthetic results, good and bad, must get the verdicts that they deserve. */
class FailingChecksTest {
    @TempDir
    Path directory;

    /** A row at every tenth time. */
    private static String series(String header, int from, int to, IntFunction<String> values) {
        return IntStream.rangeClosed(from / 10, to / 10)
                .mapToObj(n -> 10 * n + "," + values.apply(10 * n) + "\n")
                .collect(Collectors.joining("", "time," + header + "\n", ""));
    }

    private static Check growth(int end, DoubleUnaryOperator momentum) {
        return Series.constraintGrowth(
                "", Table.parse(series("hamiltonian,momentum", 0, end, t -> "1," + momentum.applyAsDouble(t))));
    }

    @Test
    void linearGrowthAndATransientPass() {
        assertThat(growth(200, t -> t).measured()).isEqualTo("2");
        assertThat(growth(200, t -> t).verdict()).isEqualTo(PASS);
        assertThat(growth(200, t -> t < 50 ? 100 : 1).verdict()).isEqualTo(PASS);
    }

    @Test
    void noTransientHidesALaterRise() {
        for (int jump : new int[] {70, 100, 150, 200}) {
            assertThat(growth(200, t -> t < 50 ? 100 : t < jump ? 1 : 30).verdict())
                    .isEqualTo(FAIL);
        }
        assertThat(growth(200, t -> 1e3 * Math.exp(-t / 5) + Math.exp(t / 80)).verdict())
                .isEqualTo(FAIL);
        assertThat(growth(200, t -> t * t).verdict()).isEqualTo(FAIL);
    }

    @Test
    void nothingPassesWithoutANumber() {
        double none = Series.largest(Series.window(Table.parse(series("x", 0, 50, t -> "0")), 20, 100)
                .column("x"));
        assertThat(List.of(
                        growth(200, t -> t == 30 ? Double.NaN : 1),
                        growth(200, t -> t == 200 ? Double.POSITIVE_INFINITY : 1),
                        growth(200, t -> 0),
                        growth(10, t -> 1),
                        Check.atMost("", 1, Series.largest(new double[] {0, Double.NaN, 0})),
                        Check.atMost("", 1, none),
                        Check.atMostPercent("", 1, none),
                        Check.within("", 1, 1, none),
                        Check.withinPercent("", none, 1, 1),
                        Check.between("", 0, 1, none)))
                .allMatch(check -> check.verdict() == FAIL);
    }

    private static Study study(String name) {
        return Study.all().stream()
                .filter(study -> study.name().equals(name))
                .findFirst()
                .orElseThrow();
    }

    /** Carries out a study, whose run only leaves the given files. */
    private List<Check> checksOf(String name, String caseName, String caseText, Map<String, String> files)
            throws IOException {
        Files.writeString(directory.resolve(caseName + ".conf"), caseText);
        StudyRunner runner = new StudyRunner(new Validation(directory, directory, false, List.of(), command -> {
            try {
                Path run = Files.createDirectory(Path.of(command.get(3)));
                Files.writeString(run.resolve("case.conf"), caseText);
                for (Map.Entry<String, String> file : files.entrySet()) {
                    Files.writeString(run.resolve(file.getKey()), file.getValue());
                }
                return 0;
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }));
        study(name).procedure().carryOut(runner);
        return runner.checks;
    }

    private static String verdicts(List<Check> checks) {
        return checks.stream().map(check -> check.verdict().name()).collect(Collectors.joining(" "));
    }

    @ParameterizedTest
    @CsvSource({
        "1000, 1e-7, 1e-5, PASS PASS",
        "1000, 1e-7, 0.016, PASS MISS",
        "1000, 1e-4, 0.2, FAIL FAIL",
        "1000, 1e-7, NaN, PASS FAIL",
        "500, 1e-7, 1e-7, FAIL FAIL"
    })
    void theLongGaugeWave(int end, double early, double late, String expected) throws IOException {
        Map<String, String> files = Map.of(
                "summary.json",
                "{status: finished, time: " + end + "}",
                "constraints.csv",
                series("hamiltonian,momentum,error_alpha", 0, end, t -> "1,1," + (t <= 800 ? early : late)));
        String wave = "initial-data.type = gauge-wave, mesh.cells = [4], time.end = " + end;
        assertThat(verdicts(checksOf("gauge-wave-long", "gauge-wave-long", wave, files)))
                .isEqualTo(expected);
    }

    /**
     * The data have an ADM mass of 1.02 and no angular momentum, and the waves take −0.5 of that. The checks are of the
     * constraints, the number of horizons, the merger's time, the drift, the energy and the spin.
     */
    @ParameterizedTest
    @CsvSource({
        "inspiral,       30, 1,     0.02,  0.5,  PASS PASS PASS PASS PASS PASS",
        "inspiral,       60, 1,     0.02,  0.5,  PASS PASS FAIL PASS PASS PASS",
        "inspiral,      180, 1,     0.02,  0.5,  PASS PASS FAIL FAIL PASS PASS",
        "inspiral,       30, 1.01,  0.02,  0.5,  PASS PASS PASS FAIL PASS PASS",
        "inspiral,       30, 1,     0.01,  0.5,  PASS PASS PASS PASS FAIL PASS",
        "inspiral,       30, 1,     0.02,  0.48, PASS PASS PASS PASS PASS FAIL",
        "inspiral-weno3, 30, 0.981, 0.007, 0.42, PASS PASS PASS MISS MISS MISS",
        "inspiral-weno3, 30, 0.95,  0.06,  0.3,  PASS PASS PASS FAIL FAIL FAIL"
    })
    void theInspirals(String name, int merger, double earlierMass, double energy, double spin, String expected)
            throws IOException {
        Map<String, String> files = Map.of(
                "summary.json",
                "{status: finished, time: 200, adm_mass: 1.02, horizons: [{mass: 1, spin: [0, 0, " + spin + "]}],"
                        + " radiation: [{radius: 30, energy: " + energy + ", angular_momentum: [0, 0, -0.5]}]}",
                "constraints.csv",
                series("hamiltonian,momentum", 0, 200, t -> "1,1"),
                "horizons.csv",
                series("horizon,mass", merger, 200, t -> "3," + (t < 200 ? earlierMass : 1)));
        String hole = "initial-data.punctures = [{ mass = 1, position = [0, 0, 0] }], time.end = 200";
        assertThat(verdicts(checksOf(name, "inspiral", hole, files))).isEqualTo(expected);
    }

    @Test
    void thePageNamesTheCauseOfAMissAndEachBuild() {
        Check miss = Check.atMost("Error", 1, 2).orKnownMiss(true, "the mesh is coarse");
        assertThat(miss.verdict()).isEqualTo(MISS);
        List<Study> studies = List.of(study("tov"), study("qc0"));
        assertThat(Page.of(studies, study -> Optional.of(new Findings(List.of(), List.of(miss), List.of(), "", "one"))))
                .contains("| at most 1 | 2 | **miss**: the mesh is coarse |")
                .containsOnlyOnce("`one`");
        assertThat(Page.of(
                        studies,
                        study -> Optional.of(new Findings(List.of(), List.of(), List.of(), "", "of-" + study.name()))))
                .containsSubsequence("## tov", "`of-tov`", "## qc0", "`of-qc0`");
    }
}
