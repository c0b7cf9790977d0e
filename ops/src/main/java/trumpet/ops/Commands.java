package trumpet.ops;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import trumpet.actors.storage.CheckpointStore;
import trumpet.ops.casefile.CaseFile;
import trumpet.ops.casefile.ClusterFile;
import trumpet.ops.launch.Capacity;
import trumpet.ops.launch.Launch;
import trumpet.ops.launch.Nodes;
import trumpet.ops.launch.Terminal;
import trumpet.ops.launch.Threads;
import trumpet.ops.output.RunDirectory;
import trumpet.physics.run.Estimate;
import trumpet.scheme.mesh.Cell;
import trumpet.scheme.mesh.Mesh;

/** The commands. Each returns its exit status: 0 finished or stopped cleanly, 1 failed, 2 bad input. */
@Command(
        name = "trumpet",
        mixinStandardHelpOptions = true,
        scope = CommandLine.ScopeType.INHERIT,
        versionProvider = Version.class,
        description = "Evolves black holes with ADER-DG on actors.",
        footer = {
            "",
            "Examples:",
            "  trumpet run test-cases/head-on-quick.conf",
            "  trumpet run test-cases/qc0.conf --out qc0 --local-nodes 3",
            "  trumpet resume qc0 --set time.end=200"
        })
final class Commands {
    @CommandLine.Spec
    private CommandLine.Model.@Nullable CommandSpec spec;

    private Terminal terminal() {
        return Terminal.of(requireNonNull(spec).commandLine());
    }

    @Command(description = "Run a case. An earlier run is never overwritten.")
    int run(
            @Parameters(paramLabel = "CASE", description = "The case file.") Path file,
            @Option(
                            names = "--out",
                            paramLabel = "DIR",
                            description = "A new or empty directory. Default: runs/CASE, numbered if need be.")
                    @Nullable
                    Path out,
            @Mixin Changes changes,
            @Mixin Launch launch)
            throws IOException, InterruptedException {
        CaseFile caseFile = CaseFile.read(file, changes.values());
        launch.check(caseFile);
        RunDirectory directory = RunDirectory.create(out != null ? out : unusedDirectory(file));
        try (FileChannel ignored = directory.lockForLaunch()) {
            return launch.run(caseFile, directory, terminal());
        }
    }

    private static Path unusedDirectory(Path file) {
        String name = file.getFileName().toString().replaceFirst("\\.conf$", "");
        return IntStream.iterate(1, n -> n + 1)
                .mapToObj(n -> Path.of("runs", n == 1 ? name : name + "-" + n))
                .filter(path -> !Files.exists(path))
                .findFirst()
                .orElseThrow();
    }

    @Command(description = "Continue a run from its newest valid checkpoint.")
    int resume(
            @Parameters(paramLabel = "DIR", description = "The run's directory.") Path path,
            @Mixin Changes changes,
            @Mixin Launch launch)
            throws IOException, InterruptedException {
        RunDirectory directory = RunDirectory.existing(path);
        try (FileChannel ignored = directory.lockForLaunch()) {
            CaseFile caseFile = CaseFile.resumed(directory.caseFile(), changes.values());
            double reached = new CheckpointStore(directory.root())
                    .newest(terminal().err()::println)
                    .map(newest -> newest.manifest().getState().getTime())
                    .orElse(0.0);
            if (caseFile.problem().timing().end() < reached * (1 - 1e-12)) {
                throw caseFile.error("time.end", "the run has already reached t = " + reached);
            }
            launch.check(caseFile);
            return launch.run(caseFile, directory, terminal());
        }
    }

    @Command(description = "Validate a case, and print its size and cost without running it.")
    int check(
            @Parameters(paramLabel = "CASE", description = "The case file.") Path file,
            @Mixin Changes changes,
            @Option(
                            names = "--nodes",
                            paramLabel = "N",
                            defaultValue = "1",
                            description = "Assume N machines like this one.")
                    int nodes) {
        if (nodes < 1) {
            throw new BadInputException("--nodes takes a number of 1 or more");
        }
        Estimate estimate = Capacity.require(CaseFile.read(file, changes.values()), nodes);
        Mesh mesh = estimate.mesh();
        PrintWriter out = terminal().out();
        out.println(file + " is valid");
        mesh.leaves()
                .collect(Collectors.groupingBy(Cell::level, TreeMap::new, Collectors.toList()))
                .forEach((level, cells) -> out.println(String.format(
                        Locale.ROOT,
                        "level %d: %d elements of width %.4g, %d of them with subcells",
                        level,
                        cells.size(),
                        mesh.domain().cellWidth(level, 0),
                        cells.stream().filter(mesh::hasSubcells).count())));
        int cores = nodes * Runtime.getRuntime().availableProcessors();
        out.println("total: " + mesh.leaves().count() + " elements in "
                + mesh.patches().size() + " patches");
        out.println("memory: about " + Terminal.gigabytes(estimate.bytes()));
        out.println("time: about " + Terminal.duration(estimate.coreSeconds() / cores) + " on " + cores + " cores, in "
                + Math.round(estimate.steps()) + " coarse steps");
        return 0;
    }

    @Command(description = "Time the element update on this machine. It takes about a minute.")
    int bench() {
        Bench.run(terminal().out());
        return 0;
    }

    @Command(description = "Join a cluster and work on its run.")
    int node(
            @Option(names = "--cluster", paramLabel = "FILE", required = true, description = "The cluster file.")
                    Path file,
            @Mixin Threads threads)
            throws IOException {
        return terminal().report(Nodes.working(threads.orShareOf(1), ClusterFile.trusted(file), terminal()));
    }
}
