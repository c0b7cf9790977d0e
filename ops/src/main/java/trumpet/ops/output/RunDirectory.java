package trumpet.ops.output;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Instant;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import trumpet.actors.storage.CheckpointStore;
import trumpet.actors.storage.Disk;
import trumpet.actors.storage.DurableFiles;
import trumpet.ops.BadInputException;

/** The directory of one run, and the locks that keep two runs from writing it. */
public record RunDirectory(Path root) {
    /** Held by the command that started or resumed the run. */
    private static final String LAUNCH_LOCK = ".launch.lock";

    /** Held, as a shared lock, by every node of the run. Nodes may outlive the command that launched it. */
    private static final String NODES_LOCK = ".nodes.lock";

    /**
     * Holds the wall time of the latest run or resume command, by which a node knows that it sees the same directory.
     */
    private static final String LAUNCH_MARK = ".launch";

    private static final String OF_AN_ENDING =
            "(summary|nodes)\\.json|mp_Psi4\\.h5|(strain|strain_r[\\d.]+|psi4)\\.csv";

    public Path caseFile() {
        return root.resolve("case.conf");
    }

    public Path summary() {
        return root.resolve("summary.json");
    }

    public Path status() {
        return root.resolve("status.json");
    }

    public Path patches() {
        return root.resolve("patches.json");
    }

    /** The name of the case, the version and the machine. */
    public Path about() {
        return root.resolve("run.json");
    }

    public Path cuts() {
        return root.resolve("cuts");
    }

    public Path fields() {
        return root.resolve("fields");
    }

    public Path events() {
        return root.resolve("events.log");
    }

    public Path nodes() {
        return root.resolve("nodes.json");
    }

    /** Whether reading all modes of Ψ₄ would hold up a stop, for which a batch system allows half a minute. */
    boolean hasLongWaves() throws IOException {
        long bytes = 0;
        for (Path file : list(root, "mp_Psi4_.*\\.asc")) {
            bytes += Disk.retry(() -> Files.size(file));
        }
        return bytes > 100_000_000;
    }

    /** The files of a directory whose names match, in the order of their names. */
    public static List<Path> list(Path directory, String pattern) throws IOException {
        return Disk.names(directory).stream()
                .filter(Pattern.compile(pattern).asMatchPredicate())
                .map(directory::resolve)
                .toList();
    }

    /** A new or empty directory. */
    public static RunDirectory create(Path path) {
        try {
            Files.createDirectories(path);
            try (Stream<Path> entries = Files.list(path)) {
                if (entries.findAny().isEmpty()) {
                    Files.createFile(path.resolve(LAUNCH_LOCK));
                    return new RunDirectory(path.toAbsolutePath().normalize());
                }
            }
        } catch (FileAlreadyExistsException e) {
            throw new BadInputException(path + " exists already; choose another --out");
        } catch (IOException e) {
            throw new BadInputException("cannot create the run directory " + path + ": " + e);
        }
        throw new BadInputException(
                path + " is not empty, and a run never overwrites another; choose another --out, or resume it");
    }

    public static RunDirectory existing(Path path) {
        RunDirectory directory = new RunDirectory(path.toAbsolutePath().normalize());
        try {
            if (Disk.exists(directory.caseFile())) {
                return directory;
            }
        } catch (IOException e) {
            throw new BadInputException(path + " is not a run directory that can be read: " + Disk.describe(e));
        }
        throw new BadInputException(path + " is not a run directory: it has no case.conf");
    }

    /**
     * Writes the launch mark, and removes the summary and the waveforms from the run's last stop. The time series now
     * grow beyond those files, and readers would take them for the result.
     */
    public void begin(Instant launch) throws IOException {
        Disk.retry(() -> Files.writeString(root.resolve(LAUNCH_MARK), launch.toEpochMilli() + "\n"));
        for (Path file : list(root, OF_AN_ENDING)) {
            Disk.delete(file);
        }
    }

    /** False for a run that only the first release has launched. */
    public boolean hasLaunchMark() throws IOException {
        return Disk.exists(root.resolve(LAUNCH_MARK));
    }

    /** Fails unless this is the very directory of the launch, and not a copy, and this process can write it. */
    public void probe(Instant launch) throws IOException {
        byte[] mark = Disk.retry(() -> Files.readAllBytes(root.resolve(LAUNCH_MARK)));
        if (!new String(mark, StandardCharsets.UTF_8).equals(launch.toEpochMilli() + "\n")) {
            throw new IOException("this is another directory than the one in which the run was launched");
        }
        Path draft = DurableFiles.draftOf(caseFile());
        Disk.retry(() -> Files.createFile(draft));
        Disk.delete(draft);
        new CheckpointStore(root).probe();
    }

    /** Takes the lock that run and resume need. It is refused while any process of another launch is alive. */
    public FileChannel lockForLaunch() throws IOException {
        FileChannel launch = open(LAUNCH_LOCK);
        try (FileChannel nodes = open(NODES_LOCK)) {
            if (launch.tryLock() != null && nodes.tryLock() != null) {
                return launch;
            }
        } catch (OverlappingFileLockException e) {
            launch.close();
        }
        launch.close();
        throw new BadInputException(root + " is in use by a run that is still going; stop that first");
    }

    /** Marks the directory as in use until the channel is closed or the process ends. */
    public FileChannel lockForNode() throws IOException {
        FileChannel channel = open(NODES_LOCK);
        channel.lock(0, Long.MAX_VALUE, true);
        return channel;
    }

    private FileChannel open(String name) throws IOException {
        return Disk.retry(() -> FileChannel.open(
                root.resolve(name), StandardOpenOption.CREATE, StandardOpenOption.READ, StandardOpenOption.WRITE));
    }
}
