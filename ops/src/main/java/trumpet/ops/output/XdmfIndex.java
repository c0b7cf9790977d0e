package trumpet.ops.output;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.List;
import trumpet.actors.storage.Disk;
import trumpet.actors.storage.DurableFiles;

/**
 * The XDMF descriptions of slices or volumes: one file for each, and an index of all that ParaView opens as a time
 * series. Only the end of the index is ever written, unless it does not match the descriptions.
 */
final class XdmfIndex {
    private static final String OPENING = "<?xml version=\"1.0\"?>\n<Xdmf Version=\"2.0\"><Domain>\n";
    private static final String CLOSING = "</Domain></Xdmf>\n";
    private static final String INDEX_CLOSING = "</Grid>\n" + CLOSING;

    private final Path directory;
    private final String kind;
    private final Path index;
    private final String indexOpening;
    /** Where the index's last grid ends. */
    private long end;

    XdmfIndex(Path directory, String kind) {
        this.directory = directory;
        this.kind = kind;
        index = directory.resolve(kind + ".xmf");
        indexOpening = OPENING + "<Grid Name=\"" + kind + "\" GridType=\"Collection\" CollectionType=\"Temporal\">\n";
    }

    /** Describes one more snapshot by its grid element, which is ASCII. */
    void add(String name, String grid) throws IOException {
        DurableFiles.replaceWithoutSync(directory.resolve(name + ".xmf"), (OPENING + grid + CLOSING).getBytes(UTF_8));
        if (Disk.ifPresent(index, () -> Files.size(index)).orElse(-1L) == end + INDEX_CLOSING.length()) {
            close(grid);
        } else {
            rebuild(descriptions());
        }
    }

    /** Makes the index list the snapshots that are there, as after a roll-back has deleted the last ones. */
    void cutBack() throws IOException {
        List<Path> files = descriptions();
        if (files.isEmpty()) {
            return;
        }
        end = indexOpening.length();
        for (Path file : files) {
            end += Disk.retry(() -> Files.size(file)) - OPENING.length() - CLOSING.length();
        }
        byte[] last = gridOf(files.get(files.size() - 1)).getBytes(UTF_8);
        byte[] found = Disk.ifPresent(index, () -> {
                    try (FileChannel channel = FileChannel.open(index)) {
                        return Disk.readAt(channel, Math.max(0, end - last.length), last.length);
                    }
                })
                .orElse(new byte[0]);
        if (Arrays.equals(found, last)) {
            close("");
        } else {
            rebuild(files);
        }
    }

    /** Ends the index with this text after its last grid. */
    private void close(String text) throws IOException {
        byte[] bytes = (text + INDEX_CLOSING).getBytes(UTF_8);
        Disk.retry(() -> {
            try (FileChannel channel = FileChannel.open(index, StandardOpenOption.WRITE)) {
                for (ByteBuffer rest = ByteBuffer.wrap(bytes); rest.hasRemaining(); ) {
                    channel.write(rest, end + rest.position());
                }
                return channel.truncate(end + bytes.length);
            }
        });
        end += bytes.length - INDEX_CLOSING.length();
    }

    private void rebuild(List<Path> files) throws IOException {
        StringBuilder text = new StringBuilder(indexOpening);
        for (Path file : files) {
            text.append(gridOf(file));
        }
        byte[] bytes = text.append(INDEX_CLOSING).toString().getBytes(UTF_8);
        DurableFiles.replaceWithoutSync(index, bytes);
        end = (long) bytes.length - INDEX_CLOSING.length();
    }

    private List<Path> descriptions() throws IOException {
        return RunDirectory.list(directory, kind + "_step\\d+\\.xmf");
    }

    /** A description is not synced, and so may be empty after a power cut. */
    private static String gridOf(Path file) throws IOException {
        String text = Disk.retry(() -> Files.readString(file));
        return text.endsWith(CLOSING) ? text.substring(text.indexOf("<Grid"), text.length() - CLOSING.length()) : "";
    }
}
