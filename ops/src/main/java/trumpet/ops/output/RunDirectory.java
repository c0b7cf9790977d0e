package trumpet.ops.output;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.stream.Stream;
import trumpet.ops.BadInputException;

/** The directory of one run, and the locks that keep two runs from writing it. */
public record RunDirectory(Path root) {
    /** Held by the command that started or resumed the run. */
    private static final String LAUNCH_LOCK = ".launch.lock";

    /** Shared by all nodes, which may outlive that command. */
    private static final String NODES_LOCK = ".nodes.lock";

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

    /** The lines of events.log that are complete. */
    public List<String> readEvents() {
        try {
            String text = Files.readString(events());
            return text.substring(0, text.lastIndexOf('\n') + 1).lines().toList();
        } catch (IOException e) {
            return List.of();
        }
    }

    /** The files of a directory whose names match, in the order of their names. */
    public static List<Path> list(Path directory, String pattern) throws IOException {
        try (Stream<Path> files = Files.isDirectory(directory) ? Files.list(directory) : Stream.empty()) {
            return files.filter(file -> file.getFileName().toString().matches(pattern))
                    .sorted()
                    .toList();
        }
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
        if (!Files.isRegularFile(directory.caseFile())) {
            throw new BadInputException(path + " is not a run directory: it has no case.conf");
        }
        return directory;
    }

    /** The sole right to launch here. It is refused while any process of another launch is alive. */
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
        return FileChannel.open(
                root.resolve(name), StandardOpenOption.CREATE, StandardOpenOption.READ, StandardOpenOption.WRITE);
    }
}
