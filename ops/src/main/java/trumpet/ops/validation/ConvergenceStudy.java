package trumpet.ops.validation;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import trumpet.ops.compare.Resolutions;

/** An equal-mass binary at three resolutions, and whether the error bars of {@code compare} cover its known remnant. */
final class ConvergenceStudy {
    static final Study STUDY = new Study(
            "binary-convergence",
            false,
            "`binary-quick` at 9, 11 and 13 subcells per mass. The orders and error bars are those of `compare`, and"
                    + " the remnant is that of Scheel et al. (2009).",
            ConvergenceStudy::carryOut);

    private static final String NO_ORDER = "does not converge";

    private ConvergenceStudy() {}

    private static void carryOut(StudyRunner runner) throws IOException {
        List<Path> directories = new ArrayList<>();
        List<String> warnings = new ArrayList<>();
        for (int perMass : new int[] {9, 11, 13}) {
            RunFiles run = runner.run("binary-convergence-" + perMass, "binary-quick", "mesh.resolution=" + perMass);
            directories.add(run.directory().root());
            warnings.addAll(run.result().warnings());
        }
        Resolutions three = Resolutions.ofRuns(directories, warnings::add);
        checks(three).forEach(runner::note);
        runner.note(Check.noWarnings(warnings));
        three.figure()
                .ifPresent(figure -> runner.draw(
                        STUDY.name(), figure.title(), figure.across(), figure.up(), figure.style(), figure.curves()));
    }

    static List<Check> checks(Resolutions three) throws IOException {
        OptionalDouble order = three.phase().order();
        return List.of(
                Check.of(
                        "Order of the phase",
                        "at least 3",
                        order.isPresent() ? Check.number(order.getAsDouble(), 2) : NO_ORDER,
                        order.orElse(0) >= 3),
                covers("Final mass", BinaryStudies.FINAL_MASS, three.finalMass()),
                covers("Final spin", BinaryStudies.FINAL_SPIN, three.finalSpin()));
    }

    /** Without convergence there is no error bar, so even the right value fails. */
    private static Check covers(String what, double known, Optional<Resolutions.Estimate> found) {
        String expected = Check.number(known, 5) + " within the error bar";
        if (found.isEmpty()) {
            return Check.of(what, expected, "no common horizon", false);
        }
        double value = found.get().value();
        double error = found.get().convergence().error();
        boolean converges = found.get().convergence().order().isPresent();
        return Check.of(
                what,
                expected,
                Check.number(value, 5) + (converges ? " ± " + Check.number(error, 2) : ", " + NO_ORDER),
                converges && Math.abs(value - known) <= error);
    }
}
