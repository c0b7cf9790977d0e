package trumpet.ops.output;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.w3c.dom.NodeList;
import trumpet.ops.BytesRead;

class XdmfIndexTest {
    private static final int SLICES = 100;
    private static final int PADDING = 2000;

    @TempDir
    Path directory;

    private XdmfIndex index;

    private static String name(int step) {
        return String.format(Locale.ROOT, "slice_step%08d", step);
    }

    private static void add(XdmfIndex to, int step) throws IOException {
        to.add(name(step), "<Grid><Time>" + step + "</Time>" + " ".repeat(PADDING) + "</Grid>\n");
    }

    private List<Integer> listed() throws Exception {
        NodeList times = DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(directory.resolve("slice.xmf").toFile())
                .getElementsByTagName("Time");
        return IntStream.range(0, times.getLength())
                .mapToObj(n -> Integer.valueOf(times.item(n).getTextContent()))
                .toList();
    }

    @BeforeEach
    void writeSlices() throws IOException {
        index = new XdmfIndex(directory, "slice");
        for (int step = 0; step < SLICES; step++) {
            add(index, step);
        }
        index.cutBack();
    }

    @Test
    void aRollBackAndTheNextSliceReadOnlyTheEnd() throws Exception {
        Files.delete(directory.resolve(name(SLICES - 1) + ".xmf"));
        XdmfIndex next = new XdmfIndex(directory, "slice");
        long bytes = BytesRead.by(() -> {
            next.cutBack();
            add(next, 200);
            return next;
        });
        assertThat(bytes).isLessThan(5 * PADDING);
        assertThat(listed()).hasSize(SLICES).endsWith(SLICES - 2, 200).isSorted();
    }

    @Test
    void anIndexThatDoesNotMatchIsMadeAgain() throws Exception {
        Files.delete(directory.resolve(name(3) + ".xmf"));
        Files.writeString(directory.resolve(name(4) + ".xmf"), "");
        index.cutBack();
        assertThat(listed()).hasSize(SLICES - 2).doesNotContain(3, 4);

        Files.writeString(directory.resolve("slice.xmf"), "cut short");
        add(index, SLICES);
        assertThat(listed()).hasSize(SLICES - 1).endsWith(SLICES);
    }
}
