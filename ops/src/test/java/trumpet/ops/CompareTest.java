package trumpet.ops;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static trumpet.ops.SyntheticMerger.END;
import static trumpet.ops.SyntheticMerger.EXACT;
import static trumpet.ops.SyntheticMerger.row;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.DoubleFunction;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.hipparchus.complex.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import trumpet.ops.pictures.Plots;
import trumpet.physics.waves.Sphere;

class CompareTest {
    @TempDir
    Path directory = Path.of("");

    private Cli compare(Object... arguments) {
        return Cli.execute(
                Stream.concat(Stream.of("compare", "--figure", directory.resolve("figure.png")), Stream.of(arguments))
                        .toArray());
    }

    private Path file(String name, String header, DoubleFunction<String> row) throws IOException {
        return Files.writeString(directory.resolve(name), header + SyntheticMerger.rows(END, row));
    }

    private Path exact() throws IOException {
        return file("exact.csv", "t,re,im\n", u -> row(u, ",", EXACT.strain(u)));
    }

    @Test
    void alignmentFindsTheShiftsAndLeavesTheAmplitude() throws IOException {
        Complex factor = new Complex(0, 0.7).exp().multiply(1.02);
        Cli result =
                compare(file("a.csv", "", u -> row(u, ",", EXACT.strain(u - 3.3).multiply(factor))), exact());
        assertThat(result.err()).doesNotContain("cannot tell");
        assertThat(result.printed("mismatch", 0)).isLessThan(1e-9);
        assertThat(result.printed("mismatch", 1)).isGreaterThan(0.3);
        assertThat(result.printed("moved by", 0)).isCloseTo(-3.3, within(0.002));
        assertThat(result.printed("moved by", 1)).isCloseTo(-0.7, within(0.001));
        assertThat(result.printed("amplitude difference", 0)).isCloseTo(2, within(0.002));
    }

    /** A phase ε sin ωt that no shift can absorb costs ε²/4. */
    @Test
    void theMismatchOfAPhaseModulationIsKnown() throws IOException {
        DoubleFunction<Complex> modulated =
                u -> EXACT.strain(u).multiply(new Complex(0, 0.04 * Math.sin(0.7 * u)).exp());
        Cli result = compare(file("a.csv", "", u -> row(u, ",", modulated.apply(u))), exact(), "--to", 380);
        assertThat(result.printed("mismatch", 0)).isCloseTo(0.04 * 0.04 / 4, withinPercentage(3));
    }

    @Test
    void filesOfOtherCodesAndSpreadsheetsGiveTheSameWaveform() throws IOException {
        double delay = new Sphere(1e5, 1).tortoiseRadius();
        for (Path file : new Path[] {
            file(
                    "mp_psi4_l2_m2_r100000.00.asc",
                    "# t Re Im\n",
                    u -> row(u + delay, "\t", EXACT.psi4(u).divide(1e5))),
            file("unnamed.dat", "", u -> "  " + row(u, "   ", EXACT.psi4(u)).replace('E', 'D')),
            file(
                    "sheet.csv",
                    "\ufeffMy run;;\r\n\r\nNo;Time;Im 22;Re 22;Re 21\r\n",
                    u -> "1;"
                            + row(u, ";", EXACT.strain(u).conjugate().multiplyPlusI())
                                    .replace('.', ',') + ";0\r"),
            file("conjugate.csv", "", u -> '"' + row(u, "\",\"", EXACT.strain(u).conjugate()) + '"')
        }) {
            Cli result = compare(file, exact());
            assertThat(result.printed("mismatch", 1)).as(file.toString()).isLessThan(1e-4);
            assertThat(result.printed("amplitude difference", 1))
                    .as(file.toString())
                    .isLessThan(2);
            assertThat(result.err().contains("conjugate is compared")).isEqualTo(file.endsWith("conjugate.csv"));
        }
    }

    @Test
    void threeRunsGiveTheOrderAndErrorBarsThatCoverTheTruth() throws IOException {
        int[] cells = {12, 8, 10};
        Object[] runs = new Object[cells.length];
        for (int n = 0; n < cells.length; n++) {
            runs[n] = new SyntheticMerger(0.2 * Math.pow(8.0 / cells[n], 4))
                    .write(directory.resolve("run" + n), cells[n], END);
        }
        double error = 0.2 * Math.pow(8.0 / 12, 4);
        Cli result = compare(runs);
        assertThat(result.out()).contains("B against A", "C against A");
        assertThat(result.printed("phase, rad", 1)).isCloseTo(4, within(0.05));
        assertThat(result.printed("phase, rad", 0)).isBetween(error, 1.5 * error);
        assertThat(result.printed("amplitude, relative", 0)).isBetween(error / 100, 2 * error / 100);
        assertThat(result.printed("final mass", 1)).isBetween(error / 100, 1.5 * error / 100);
        assertThat(result.printed("final spin", 0)).isCloseTo(0.68, within(result.printed("final spin", 1)));
        if (Plots.hasFonts()) {
            assertThat(ImageIO.read(directory.resolve("figure.png").toFile()).getWidth())
                    .isEqualTo(2560);
        }
        Cli shuffled = compare(runs[0], runs[1], runs[2], "--resolutions", "10,8,12");
        assertThat(shuffled.out())
                .containsPattern("phase, rad +does not converge")
                .containsPattern("final mass .*does not converge");
        assertThat(compare(runs[0], runs[1], runs[0]).err()).contains("have the same resolution");
    }

    @Test
    void badInputIsNamed() throws IOException {
        Path exact = exact();
        Path holed = file("holed.csv", "t,re,im\n", u -> u == 7 ? "7,NaN,0" : row(u, ",", EXACT.strain(u)));
        Path polar = file("polar.csv", "t,amplitude,phase\n", u -> u + ",1," + u);
        Path zero = file("strain.csv", "", u -> u + ",0,0");
        assertRefused(compare(holed, exact), "line 9 has \"NaN\"");
        assertRefused(compare(file("first.csv", "n/a,0.1,0.2\n", u -> u + ",1,1"), exact), "line 1 has \"n/a\"");
        assertRefused(
                compare(file("gap.csv", "", u -> u > 90 && u < 99 ? "" : u + ",1,1"), exact), "gap from t = 90.0");
        assertRefused(compare(polar, exact), "cannot tell the time, Re and Im");
        assertRefused(compare(zero, exact), "zero throughout");
        assertRefused(compare(file("two.csv", "", u -> u + ",1"), exact), "no rows of three numbers");
        assertRefused(compare(directory.resolve("none"), exact), "does not exist");
        assertRefused(compare(Files.createDirectory(directory.resolve("empty")), exact), "not a run directory");
        assertRefused(compare(exact, exact, "--to", 900), "share the times from 0.0 to 500.0");
        assertRefused(compare(exact, exact, "--quantity", "news"), "strain, psi4 or auto");
    }

    private static void assertRefused(Cli result, String message) {
        assertThat(result.err()).contains(message);
        assertThat(result.status()).isEqualTo(2);
    }
}
