package trumpet.ops.warnings;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import trumpet.ops.casefile.CaseFile;

class CaseWarningsTest {
    /** Cells of 1.8, and of 0.6 around the hole, which has 11.7 subcells per mass. */
    private static final String HOLE = """
            initial-data.punctures = [{ mass = 1, position = [0, 0, 0] }]
            mesh { cells = [10, 10, 10], lower = [-9, -9, -9], upper = [9, 9, 9], symmetry = bitant }
            mesh.refine = [{ level = 1, radius = 2 }]
            subcells.regions = [{ around-punctures = 1.5 }]
            """;

    private static final String WAVE = """
            initial-data.type = gauge-wave
            gauge { slicing = harmonic, shift = frozen }
            mesh { cells = [8, 2], boundary = periodic }
            """;

    private static final String TUBE = """
            initial-data.type = riemann
            limiter.enabled = true
            mesh { cells = [32], boundary = outflow }
            time.end = 0.3
            """;

    private static List<Warning> warnings(String base, String change) {
        return CaseWarnings.of(CaseFile.parse(base + change).problem());
    }

    /** {@code part} is null where no warning is expected. */
    private static void assertWarns(String base, String change, String part) {
        if (part == null) {
            assertThat(warnings(base, change)).isEmpty();
        } else {
            assertThat(warnings(base, change))
                    .map(Warning::line)
                    .singleElement()
                    .asString()
                    .contains(part);
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            time.end = 100                                             |
            subcells.regions = []                                      | puncture 1 is off the subcells
            subcells.regions = [{ lower = [0, -1, -1], upper = [1, 1, 1] }] | puncture 1 is off the subcells
            mesh.refine = []                                           | it has 3.9 subcells per mass, and needs 7
            initial-data.punctures = [{ adm-mass = 1, position = [0, 0, 0], spin = [0, 0, 0.5] }] |
            initial-data.punctures = [{ adm-mass = 1, position = [0, 0, 0], spin = [0, 0, 0.6] }] | and needs 12
            """)
    void aHoleNeedsSubcellsForItsSpin(String change, String part) {
        assertWarns(HOLE, change, part);
    }

    /** This case ends with a spin that is off by 0.014, though no drift is large enough for a warning. */
    @Test
    void holesInOrbitNeedMoreSubcellsThanOneAtRest() {
        assertThat(warningsOfShipped("inspiral-quick"))
                .map(Warning::line)
                .anyMatch(line -> line.contains("it has 7.2 subcells per mass, and needs 9"));
        assertThat(warningsOfShipped("single-puncture")).isEmpty();
    }

    /** The hole rings with a wavelength of 17, for which cells of 3.3 will do, and cells of 10 will not. */
    @Test
    void aSphereNeedsCellsThatResolveTheRingdown() {
        assertWarns(HOLE, """
                mesh { cells = [6, 6, 6], lower = [-30, -30, -30], upper = [30, 30, 30] }
                mesh.refine = [{ level = 1, radius = 12 }, { level = 3, radius = 1.5 }]
                output.wave-radii = [12, 20]
                """, "the sphere at r = 20 is under-resolved: the cells inside it have down to 6.8 points");
    }

    @Test
    void initialDataThatTheSolverCannotResolveAreNamed() {
        String extreme = "initial-data.punctures = [{ mass = 1e-4, position = [0, 0, 0], spin = [0, 0, 1] }]";
        assertThat(warnings(HOLE, extreme + ", mesh.symmetry = none"))
                .map(Warning::headline)
                .contains("the initial data are inaccurate");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            initial-data.wavelength = 0.5                              |
            mesh.boundary = [periodic, reflecting, periodic]           |
            mesh.boundary = [periodic, outflow, periodic]              |
            gauge.slicing = one-plus-log                               | harmonic slicing
            gauge.shift = gamma-driver                                 | frozen shift
            initial-data.wavelength = 0.7                              | periodic condition on the lower x face
            mesh.boundary = outflow                                    | outflow condition on the lower x face
            mesh.boundary = [periodic, fixed, periodic]                | fixed condition on the lower y face
            initial-data.type = linear-wave                            | only while it is weak
            initial-data { type = linear-wave, amplitude = 1e-8 }, gauge.slicing = one-plus-log |
            initial-data { type = density-wave, left.v = 0.5 }         |
            initial-data.type = density-wave, matter.spacetime = evolved | without its own gravity
            """)
    void errorsNeedASolutionOfTheCasesOwnEquationsAndBoundaries(String change, String part) {
        assertWarns(WAVE, change, part);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            mesh.boundary = reflecting                                 |
            mesh.boundary = reflecting, time.end = 1                   | reflecting condition
            mesh.boundary = periodic                                   | periodic condition
            limiter.enabled = false                                    | set limiter.enabled = true
            limiter.enabled = false, initial-data.type = blast         | set limiter.enabled = true
            limiter.enabled = false, initial-data.right.p = 1          |
            limiter.enabled = false, subcells.regions = [{ half-width = 1 }] |
            """)
    void aJumpNeedsTheLimiterAndRoomForItsWaves(String change, String part) {
        assertWarns(TUBE, change, part);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"blast", "gauge-wave", "linear-wave", "michel", "riemann-1", "riemann-2", "riemann-3", "tov"})
    void shippedCasesWithoutHolesAreSilent(String name) {
        assertThat(warningsOfShipped(name)).isEmpty();
    }

    private static List<Warning> warningsOfShipped(String name) {
        Path file = Path.of(System.getProperty("trumpet.root"), "test-cases", name + ".conf");
        return CaseWarnings.of(CaseFile.read(file, List.of()).problem());
    }
}
