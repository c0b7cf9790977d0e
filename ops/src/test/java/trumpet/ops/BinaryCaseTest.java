package trumpet.ops;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import trumpet.evolution.Problem;
import trumpet.ops.casefile.CaseFile;
import trumpet.ops.warnings.CaseWarnings;
import trumpet.physics.initialdata.Puncture;
import trumpet.physics.initialdata.PunctureData;
import trumpet.scheme.DgStepping;
import trumpet.scheme.mesh.Cell;
import trumpet.scheme.mesh.Mesh;
import trumpet.scheme.mesh.Symmetry;

/** A binary that is given by its physics, and the choices that are made for it. */
class BinaryCaseTest {
    private static final Path QUICK = Cli.ROOT.resolve("test-cases/binary-quick.conf");

    @TempDir
    Path directory;

    private static CaseFile binary(String... changes) {
        return CaseFile.read(QUICK, List.of(changes));
    }

    private static double subcellsPerMass(Problem problem, int hole) {
        Mesh mesh = problem.initialMesh();
        Cell cell = mesh.locate(problem.data().punctures().get(hole).position())
                .leaf()
                .cell();
        assertThat(mesh.hasSubcells(cell)).isTrue();
        return ((PunctureData) problem.data()).admMassOf(hole)
                * (2 * problem.degree() + 1)
                / problem.domain().cellWidth(cell.level(), 0);
    }

    /** The expected values are those of the Einstein Toolkit's gallery. */
    @Test
    void gw150914HasTheHolesOfTheGallery() {
        Problem problem = CaseFile.read(Cli.ROOT.resolve("test-cases/gw150914.conf"), List.of())
                .problem();
        Puncture heavier = problem.data().punctures().get(0);
        Puncture lighter = problem.data().punctures().get(1);
        assertThat(heavier.position()).containsExactly(new double[] {4.4615384615, 0, 0}, within(1e-9));
        assertThat(lighter.position()).containsExactly(new double[] {-5.5384615385, 0, 0}, within(1e-9));
        assertThat(heavier.momentum()[0]).isCloseTo(-8.4541526517e-4, withinPercentage(20));
        assertThat(heavier.momentum()[1]).isCloseTo(0.09530152297, withinPercentage(0.3));
        assertThat(heavier.mass()).isCloseTo(0.518419, within(1e-4));
        assertThat(lighter.mass()).isCloseTo(0.391924, within(1e-4));
        assertThat(lighter.spin()[2]).isCloseTo(-0.46 * 29 * 29 / 65 / 65, within(1e-9));
        assertThat(problem.domain().symmetry()).isEqualTo(Symmetry.BITANT);
        // The gallery's waves peak 12 after its merger at 903.
        assertThat(problem.timing().end())
                .isGreaterThan(915 + 50 + problem.output().waveRadii().get(2));
        assertThat(problem.timing().endGiven(903))
                .isBetween(915 + 50 + problem.output().waveRadii().get(2), 1040.0);
        assertThat(CaseWarnings.of(problem)).isEmpty();
    }

    @Test
    void aStoredBinaryKeepsItsEquations() throws IOException {
        List<String> keys = List.of("z4c", "connection-damping", "hamiltonian-damping");
        Path file = Files.writeString(
                directory.resolve("case.conf"), binary("constraints.z4c=true").resolvedText());
        CaseFile recent = CaseFile.stored(file);
        assertThat(keys.stream().map(key -> recent.resolved("constraints." + key)))
                .containsExactly("true", "14", "0.0");
        CaseFile older = CaseFile.stored(Cli.ROOT.resolve("ops/src/test/resources/undamped-binary.conf"));
        assertThat(keys.stream().map(key -> older.resolved("constraints." + key)))
                .containsExactly("false", "0", "0.0125");
    }

    @Test
    void aBinaryHasAgglomeratesWhereItsPredictorAllowsThem() throws IOException {
        assertThat(binary().problem().timing().stepping()).isEqualTo(DgStepping.AGGLOMERATED);
        assertThat(binary("time.predictor=runge-kutta").problem().timing().stepping())
                .isEqualTo(DgStepping.RUNGE_KUTTA);
        assertThatThrownBy(() -> binary("time.predictor=runge-kutta", "mesh.agglomerate=true"))
                .hasMessageContaining("mesh.agglomerate")
                .hasMessageContaining("needs time.predictor = two-step");
        Path file = directory.resolve("case.conf");
        String older = binary().resolvedText().replace("agglomerate=true", "");
        assertThat(CaseFile.stored(Files.writeString(file, older))
                        .problem()
                        .timing()
                        .stepping())
                .isEqualTo(DgStepping.TWO_STEP);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "spin1 = [0, 0, 0.2], spin2 = [0, 0, 0.2] | BITANT_ROTATING",
                "spin1 = [0, 0, 0.2] | BITANT",
                "mass-ratio = 3.5 | BITANT",
                "spin2 = [0.1, 0, 0] | NONE"
            })
    void theSymmetryIsTheLargestThatHolds(String keys, Symmetry expected) {
        Problem problem = binary("initial-data.binary = {" + keys + "}").problem();
        assertThat(problem.domain().symmetry()).isEqualTo(expected);
        assertThat(CaseWarnings.of(problem)).isEmpty();
    }

    @Test
    void eachHoleHasAFinestLevelOfItsOwn() {
        Problem problem =
                binary("initial-data.binary.mass-ratio=8", "mesh.resolution=12").problem();
        assertThat(subcellsPerMass(problem, 1)).isCloseTo(12, within(1e-6));
        assertThat(subcellsPerMass(problem, 0)).isCloseTo(12 * 8 / 3.0, within(1e-6));
    }

    /** With the subcells of the single holes alone, the remnant's spin fell from 0.69 to 0.57 within 90 masses. */
    @Test
    void theMergedHoleHasSubcellsWellBeyondItsHorizon() {
        Problem problem = binary().problem();
        Mesh mesh = problem.meshAfterMerger();
        Cell centre = mesh.locate(new double[3]).leaf().cell();
        Cell outside = mesh.locate(new double[] {0.85, 0.85, 0.85}).leaf().cell();
        assertThat(mesh.hasSubcells(outside)).isTrue();
        assertThat(outside.level()).isEqualTo(centre.level());
    }

    /** With a second level that left this point out, the remnant's spin drifted four times as far. */
    @Test
    void theMergedHolesSecondLevelIsWide() {
        Mesh mesh = binary("mesh.resolution=low").problem().meshAfterMerger();
        Cell centre = mesh.locate(new double[3]).leaf().cell();
        Cell diagonal = mesh.locate(new double[] {3.6, 3.6, 0.1}).leaf().cell();
        assertThat(diagonal.level()).isEqualTo(centre.level() - 1);
    }

    @Test
    void onFineCellsTheMergedHoleLeavesMoreToDg() {
        Mesh mesh = binary("mesh.resolution=18").problem().meshAfterMerger();
        Cell inside = mesh.locate(new double[] {1.05, 0.01, 0.01}).leaf().cell();
        Cell outside = mesh.locate(new double[] {1.4, 0.01, 0.01}).leaf().cell();
        assertThat(mesh.hasSubcells(inside)).isTrue();
        assertThat(mesh.hasSubcells(outside)).isFalse();
        assertThat(outside.level()).isEqualTo(inside.level());
    }

    /** A finest level that ended at 2.5 masses dragged the holes with a sixth of the radiation's torque. */
    @ParameterizedTest
    @CsvSource({"low", "medium", "high", "9", "13"})
    void theFinestLevelIsWideAtEveryResolution(String resolution) {
        Mesh mesh = binary("mesh.resolution=" + resolution).problem().initialMesh();
        Cell atHole = mesh.locate(new double[] {3.5, 0, 0}).leaf().cell();
        Cell above = mesh.locate(new double[] {3.5, 0, 3.7 * 0.5}).leaf().cell();
        assertThat(above.level()).isEqualTo(atHole.level());
    }

    @Test
    void aNamedResolutionAllowsForSpin() {
        Problem problem = binary("initial-data.binary.spin1=[0,0,0.8]").problem();
        assertThat(subcellsPerMass(problem, 0)).isGreaterThan(1.3 * subcellsPerMass(binary().problem(), 0));
        assertThat(CaseWarnings.of(problem)).isEmpty();
    }

    @Test
    void theUsersKeysWinAndTheChoicesFitThem() {
        Problem problem = binary(
                        "initial-data.binary.tangential-momentum=0.11",
                        "mesh.cells=[4,4,4]",
                        "mesh.lower=[-35,-35,-35]",
                        "mesh.upper=[35,35,35]",
                        "mesh.symmetry=bitant",
                        "mesh.degree=4",
                        "time.end=5")
                .problem();
        assertThat(problem.data().punctures().get(0).momentum()[1]).isEqualTo(0.11);
        assertThat(problem.domain().cells()).containsExactly(4, 4, 4);
        assertThat(problem.domain().symmetry()).isEqualTo(Symmetry.BITANT);
        assertThat(problem.timing().end()).isEqualTo(5);
        assertThat(problem.timing().afterMerger()).isInfinite();
        assertThat(problem.output().waveRadii()).isNotEmpty().allMatch(radius -> radius < 35);
        assertThat(subcellsPerMass(problem, 0)).isBetween(9.0, 27.0);
    }

    @Test
    void theStoredCaseSpellsOutEveryChoice() {
        String text = binary().resolvedText();
        assertThat(text).contains("tangential-momentum=0.12", "scheme=fd8", "shared-levels=1", "when-closer-than");
        assertThat(CaseFile.parse(text).resolvedText()).isEqualTo(text);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "initial-data.binary.mass-ratio=0.8 | initial-data.binary.mass-ratio: expected a number from 1 to 8",
                "initial-data.binary.mass-ratio=8.1 | initial-data.binary.mass-ratio: expected a number from 1 to 8",
                "initial-data.binary.spin2=[0.6,0.6,0.4] | initial-data.binary.spin2: its length is 0.938",
                "initial-data.binary.spin1=0.3 | initial-data.binary.spin1: expected a list",
                "initial-data.binary.separation=0 | initial-data.binary.separation: expected a number from 2",
                "initial-data.binary.radial-momentum=fast | initial-data.binary.radial-momentum: expected a number",
                "mesh.resolution=fine | mesh.resolution: expected one of auto, high, low, medium",
                "mesh.resolution=-3 | mesh.resolution: expected a number from 2",
                "mesh.upper=[3,3,3] | separation: puts a hole outside the domain",
                "mesh.symmetry=octant | the initial data lacks this symmetry",
                "initial-data.type=noise | initial-data.binary: needs initial-data.type = binary"
            })
    void whatCannotBeRunIsRefusedByName(String change, String message) {
        Cli result = Cli.execute("check", QUICK, "--set", change);
        assertThat(result.status()).isEqualTo(2);
        assertThat(result.err()).contains(message);
    }

    @Test
    void initWritesABinaryAndCheckPrintsItsChoices() {
        Path file = directory.resolve("mine.conf");
        Cli.succeed("init", file, "--binary");
        Cli check = Cli.succeed("check", file);
        assertThat(check.out()).contains("orbits", "mesh.symmetry = bitant-rotating", "time.end = ", "time: about");
        assertThat(check.err()).doesNotContain("warning");
    }

    /** The outer levels triple the size of the box twice, and change nothing within it. */
    @Test
    void aFarBoundaryDoesNotThinTheWaveform() throws IOException {
        long[] samples = new long[2];
        for (int outer : new int[] {0, 2}) {
            Path run = directory.resolve("outer" + outer);
            double edge = 9 * Math.pow(3, outer);
            Path file = Files.writeString(directory.resolve(outer + ".conf"), """
                    initial-data.punctures = [{ mass = 1, position = [0, 0, 0] }]
                    mesh { degree = 2, cells = [2, 2, 2], symmetry = octant, refine = [{ level = %d, radius = 2 }] }
                    mesh { lower = [-%s, -%2$s, -%2$s], upper = [%2$s, %2$s, %2$s] }
                    subcells.regions = [{ radius = 2 }]
                    time.end = 3
                    output { wave-radii = [2], horizons = false, slices = false }
                    """.formatted(outer + 1, edge));
            Cli.succeed("run", file, "--out", run);
            samples[outer / 2] =
                    Cli.text(run.resolve("mp_Psi4_l2_m2_r2.00.asc")).lines().count();
        }
        assertThat(samples[1]).isCloseTo(samples[0], within(1L)).isGreaterThanOrEqualTo(Math.round(3 / 0.35));
    }
}
