package trumpet.ops;

import java.io.PrintWriter;
import java.util.List;
import java.util.Locale;
import java.util.TreeMap;
import java.util.stream.Collectors;
import trumpet.evolution.CostEstimate;
import trumpet.evolution.Problem;
import trumpet.ops.casefile.CaseFile;
import trumpet.ops.launch.MemoryCheck;
import trumpet.ops.launch.Terminal;
import trumpet.physics.initialdata.Binary;
import trumpet.physics.initialdata.Inspiral;
import trumpet.physics.initialdata.Puncture;
import trumpet.scheme.mesh.Cell;
import trumpet.scheme.mesh.Mesh;

/** What {@code check} says of a valid case: the choices made for it, its mesh and its cost. */
record CheckReport(CaseFile caseFile, MemoryCheck.Meshes meshes, PrintWriter out) {
    void print(int cores) {
        Problem problem = caseFile.problem();
        caseFile.binary().ifPresent(this::printChoices);
        CostEstimate initial = meshes.initial();
        Mesh mesh = initial.mesh();
        mesh.leaves()
                .collect(Collectors.groupingBy(Cell::level, TreeMap::new, Collectors.toList()))
                .forEach((level, cells) -> line(
                        "level %d: %d elements of width %.4g, %d of them with subcells",
                        level,
                        cells.size(),
                        mesh.domain().cellWidth(level, 0),
                        cells.stream().filter(mesh::hasSubcells).count()));
        line(
                "total: %d elements in %d patches",
                mesh.leaves().count(), mesh.patches().size());
        double bytes = initial.bytes();
        double end = problem.timing()
                .endGiven(caseFile.binary()
                        .map(binary -> binary.inspiral().time())
                        .orElse(Double.POSITIVE_INFINITY));
        double seconds = end * initial.coreSecondsPerUnitTime();
        double distance = problem.refinement().closeDistance();
        if (meshes.merged().isPresent()) {
            CostEstimate late = meshes.merged().get();
            line(
                    "from a separation of %.3g on: %d elements",
                    distance, late.mesh().leaves().count());
            double early = caseFile.binary()
                    .map(binary -> Math.min(end, timeUntil(binary, distance)))
                    .orElse(0.0);
            bytes = early < end ? Math.max(bytes, late.bytes()) : bytes;
            seconds = early * initial.coreSecondsPerUnitTime() + (end - early) * late.coreSecondsPerUnitTime();
        }
        line("memory: about %s", Terminal.gigabytes(bytes));
        line(
                "time: about %s on %d cores, in %d coarse steps",
                Terminal.duration((initial.coreSecondsToStart() + seconds) / cores),
                cores,
                Math.round(end / initial.coarseStep()));
    }

    /** The time that passes before the holes come this close. */
    private static double timeUntil(Binary binary, double distance) {
        return Math.max(
                0, binary.inspiral().time() - binary.at(distance).inspiral().time());
    }

    private void printChoices(Binary binary) {
        Problem problem = caseFile.problem();
        List<Puncture> punctures = problem.data().punctures();
        Inspiral inspiral = binary.inspiral();
        line(
                "binary: masses %.4f and %.4f, bare %.6f and %.6f; ADM mass %.6f",
                binary.mass(0),
                binary.mass(1),
                punctures.get(0).mass(),
                punctures.get(1).mass(),
                problem.data().admMass().orElseThrow());
        line(
                "momenta: tangential %.7f, radial %.4g",
                punctures.get(0).momentum()[1], -punctures.get(0).momentum()[0]);
        line(
                "expected from a circular orbit: %.1f orbits, and a merger near t = %.0f",
                inspiral.orbits(), inspiral.time());
        for (String key : List.of(
                "mesh.symmetry",
                "mesh.upper",
                "subcells.scheme",
                "gauge.eta",
                "output.wave-radii",
                "time.end",
                "time.after-merger")) {
            line("%s = %s", key, caseFile.resolved(key));
        }
    }

    private void line(String format, Object... values) {
        out.println(String.format(Locale.ROOT, format, values));
    }
}
