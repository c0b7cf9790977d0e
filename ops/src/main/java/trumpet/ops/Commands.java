package trumpet.ops;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import picocli.AutoComplete;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import trumpet.actors.storage.DurableFiles;
import trumpet.evolution.CostEstimate;
import trumpet.ops.bench.Bench;
import trumpet.ops.casefile.CaseFile;
import trumpet.ops.compare.Compare;
import trumpet.ops.dashboard.Dashboard;
import trumpet.ops.dashboard.DashboardOptions;
import trumpet.ops.export.Export;
import trumpet.ops.launch.Launch;
import trumpet.ops.launch.Machine;
import trumpet.ops.launch.MemoryCheck;
import trumpet.ops.launch.Nodes;
import trumpet.ops.launch.Resumption;
import trumpet.ops.launch.Terminal;
import trumpet.ops.launch.Termination;
import trumpet.ops.launch.Threads;
import trumpet.ops.output.Json;
import trumpet.ops.output.RunDirectory;
import trumpet.ops.output.WarningLog;
import trumpet.ops.pictures.Plots;
import trumpet.ops.validation.Validation;
import trumpet.ops.warnings.CaseWarnings;
import trumpet.scheme.mesh.Mesh;

/** The commands. Each returns its exit status: 0 finished or stopped cleanly, 1 failed, 2 bad input. */
@Command(
        name = "trumpet",
        mixinStandardHelpOptions = true,
        scope = CommandLine.ScopeType.INHERIT,
        versionProvider = Version.class,
        subcommands = {Compare.class, Export.class},
        description = "Evolves black holes and neutron stars with ADER-DG on actors.",
        footer = {
            "",
            "Examples:",
            "  trumpet run test-cases/head-on-quick.conf",
            "  trumpet run test-cases/qc0.conf --out qc0 --local-nodes 3",
            "  trumpet resume qc0 --set time.end=200",
            "  trumpet plot qc0"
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
        RunDirectory directory = RunDirectory.create(out != null ? out : unusedDirectory(nameOf(file)));
        try (FileChannel ignored = directory.lockForLaunch()) {
            DurableFiles.replace(
                    directory.about(),
                    Json.bytes(new TreeMap<>(Map.of(
                            "name", nameOf(file), "version", Version.text(), "machine", Machine.description()))));
            return launch.run(caseFile, directory, List.of(), terminal());
        }
    }

    private static String nameOf(Path file) {
        return file.getFileName().toString().replaceFirst("\\.conf$", "");
    }

    private static Path unusedDirectory(String name) {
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
            List<String> history = Resumption.check(directory, caseFile);
            launch.check(caseFile);
            return launch.run(caseFile, directory, history, terminal());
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
        CaseFile caseFile = CaseFile.read(file, changes.values());
        MemoryCheck.Meshes meshes = MemoryCheck.require(caseFile, nodes);
        terminal().out().println(file + " is valid");
        new CheckReport(caseFile, meshes, terminal().out())
                .print(nodes * Runtime.getRuntime().availableProcessors());
        Mesh merged = meshes.merged().map(CostEstimate::mesh).orElseGet(caseFile.problem()::meshAfterMerger);
        CaseWarnings.of(caseFile.problem(), meshes.initial().mesh(), merged)
                .forEach(warning -> terminal().err().println(warning.line()));
        return 0;
    }

    @Command(description = "Write a commented case file to start from.")
    int init(
            @Parameters(paramLabel = "CASE", description = "The file to make.") Path file,
            @Option(names = "--binary", description = "A binary given by its masses, spins and separation.")
                    boolean binary)
            throws IOException {
        try {
            Files.writeString(
                    file, binary ? CaseFile.binaryStarter() : CaseFile.starter(), StandardOpenOption.CREATE_NEW);
        } catch (FileSystemException e) {
            throw new BadInputException(
                    file + (e instanceof FileAlreadyExistsException ? " exists already" : " cannot be made: " + e));
        }
        terminal().out().println("wrote " + file);
        return 0;
    }

    @Command(description = "Draw a run's figures into DIR/figures. The run may still be going.")
    int plot(@Parameters(paramLabel = "DIR", description = "The run's directory.") Path path) throws IOException {
        RunDirectory directory = RunDirectory.existing(path);
        Plots.write(directory, CaseFile.stored(directory.caseFile()).problem())
                .forEach(terminal().out()::println);
        WarningLog.read(directory).forEach(terminal().err()::println);
        return 0;
    }

    @Command(description = "Serve the dashboard of a run, finished or not, until Ctrl-C.")
    int dashboard(
            @Parameters(paramLabel = "DIR", description = "The run's directory.") Path path,
            @Mixin DashboardOptions options) {
        options.check();
        RunDirectory directory = RunDirectory.existing(path);
        CompletableFuture<Integer> status = new CompletableFuture<>();
        try (Termination ignored = new Termination(() -> status.complete(0));
                Dashboard dashboard = options.start(
                        directory,
                        CaseFile.stored(directory.caseFile()).problem(),
                        terminal().out(),
                        terminal().err())) {
            return dashboard == null ? 1 : status.join();
        }
    }

    @Command(description = "Print a completion script for bash and zsh: source <(trumpet completion)")
    int completion() {
        terminal()
                .out()
                .println(AutoComplete.bash("trumpet", requireNonNull(spec).commandLine()));
        return 0;
    }

    @Command(description = "Time elements, actors, threads and nodes on this machine, in about three minutes.")
    int bench() throws IOException, InterruptedException {
        Bench.run(terminal().out());
        return 0;
    }

    @Command(description = "Run the paper's cases, and print what is expected, what is measured and the verdict.")
    int validate(
            @Parameters(paramLabel = "STUDY", description = "Only these studies, as named in docs/validation.md.")
                    @Nullable
                    List<String> names,
            @Option(names = "--quick", description = "Only the small cases: minutes, where all take many hours.")
                    boolean quick,
            @Option(
                            names = "--out",
                            paramLabel = "DIR",
                            description = "Runs of this build that DIR holds are resumed or reused. Default:"
                                    + " runs/validation, numbered if need be.")
                    @Nullable
                    Path out,
            @Mixin Changes changes)
            throws IOException {
        Terminal terminal = terminal();
        Validation validation = new Validation(
                Path.of(System.getProperty("trumpet.root", "."), "test-cases"),
                out != null ? out : unusedDirectory("validation"),
                quick,
                changes.values(),
                words -> Main.execute(terminal.out(), terminal.err(), words.toArray(String[]::new)));
        return validation.run(names == null ? List.of() : names, terminal.out()) ? 0 : 1;
    }

    @Command(description = "Join a cluster and work on its run.")
    int node(
            @Option(names = "--cluster", paramLabel = "FILE", required = true, description = "The cluster file.")
                    Path file,
            @Mixin Threads threads)
            throws IOException {
        return Nodes.working(threads.orShareOf(1), file, terminal());
    }
}
