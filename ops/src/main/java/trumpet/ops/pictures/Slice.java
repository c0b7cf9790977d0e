package trumpet.ops.pictures;

import io.jhdf.HdfFile;
import io.jhdf.api.Group;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import trumpet.actors.storage.Disk;
import trumpet.ops.output.RunDirectory;

/** One field of a slice file, and its picture. */
public record Slice(
        double time,
        List<String> fields,
        String field,
        double[] points,
        int[] cells,
        int[] elements,
        int[] levels,
        int[] schemes,
        double[] values) {
    /** Viridis, by Stéfan van der Walt and Nathaniel Smith, at nine stops. */
    private static final int[] COLOURS = {
        0x440154, 0x472d7b, 0x3b528b, 0x2c728e, 0x21918c, 0x28ae80, 0x5ec962, 0xaddc30, 0xfde725
    };

    private static final Pattern NAME = Pattern.compile("slice_step\\d+");
    private static final int INDEX_TAIL = 4096;

    /** The part of the plane that is shown, and the range of the field there. */
    public record View(double left, double bottom, double right, double top, double least, double greatest) {}

    /** The newest slice of a run, with the wanted field or else any. */
    public static Optional<Slice> latest(RunDirectory directory, String wanted) throws IOException {
        Optional<Path> newest = newestFile(directory);
        if (newest.isEmpty()) {
            return Optional.empty();
        }
        try (HdfFile file = new HdfFile(newest.get())) {
            Function<String, Object> data = name -> file.getDatasetByPath(name).getData();
            List<String> fields = List.copyOf(new TreeSet<>(
                    ((Group) file.getChild("fields")).getChildren().keySet()));
            String field = fields.contains(wanted) ? wanted : fields.get(0);
            return Optional.of(new Slice(
                    (Double) file.getAttribute("time").getData(),
                    fields,
                    field,
                    (double[]) data.apply("points"),
                    (int[]) data.apply("cells"),
                    (int[]) data.apply("elements"),
                    (int[]) data.apply("level"),
                    (int[]) data.apply("limiter"),
                    (double[]) data.apply("fields/" + field)));
        }
    }

    /** The end of the XDMF index names it, which spares listing a directory that grows by two files for each slice. */
    private static Optional<Path> newestFile(RunDirectory directory) throws IOException {
        Path index = directory.fields().resolve("slice.xmf");
        byte[] end = Disk.ifPresent(index, () -> {
                    try (FileChannel channel = FileChannel.open(index)) {
                        return Disk.readAt(channel, Math.max(0, channel.size() - INDEX_TAIL), INDEX_TAIL);
                    }
                })
                .orElse(new byte[0]);
        Optional<Path> indexed = NAME.matcher(new String(end, StandardCharsets.ISO_8859_1))
                .results()
                .map(name -> directory.fields().resolve(name.group() + ".h5"))
                .reduce((earlier, later) -> later)
                .filter(Files::exists);
        return indexed.isPresent()
                ? indexed
                : RunDirectory.list(directory.fields(), NAME + "\\.h5").stream().reduce((earlier, later) -> later);
    }

    private double[] extent(IntPredicate cellFilter) {
        double[] box = {Double.MAX_VALUE, Double.MAX_VALUE, -Double.MAX_VALUE, -Double.MAX_VALUE};
        IntStream.range(0, levels.length).filter(cellFilter).forEach(cell -> {
            for (int axis = 0; axis < 2; axis++) {
                box[axis] = Math.min(box[axis], points[3 * cells[4 * cell] + axis]);
                box[2 + axis] = Math.max(box[2 + axis], points[3 * cells[4 * cell + 2] + axis]);
            }
        });
        return box;
    }

    /** The magnification at which the finest level fills most of the picture. */
    public double fittingZoom() {
        int finest = Arrays.stream(levels).max().orElse(0);
        double[] all = extent(cell -> true);
        double[] fine = extent(cell -> levels[cell] == finest);
        double middle = 0.5 * (all[0] + all[2]);
        return Math.max(1, (all[2] - middle) / (1.4 * Math.max(fine[2] - middle, middle - fine[0])));
    }

    /** The view about the centre at a magnification. */
    public View view(double zoom) {
        double[] all = extent(cell -> true);
        double trim = 0.5 * (1 - 1 / zoom);
        double left = all[0] + trim * (all[2] - all[0]);
        double right = all[2] - trim * (all[2] - all[0]);
        double margin = Math.max(0, 0.5 * (all[3] - all[1] - (zoom > 1 ? right - left : Double.MAX_VALUE)));
        DoubleSummaryStatistics range = IntStream.range(0, values.length)
                .filter(n -> points[3 * n] >= left
                        && points[3 * n] <= right
                        && points[3 * n + 1] >= all[1] + margin
                        && points[3 * n + 1] <= all[3] - margin)
                .mapToDouble(n -> values[n])
                .summaryStatistics();
        return new View(left, all[1] + margin, right, all[3] - margin, range.getMin(), range.getMax());
    }

    public static int colour(double share) {
        double place = Math.max(0, Math.min(1, Double.isNaN(share) ? 0.5 : share)) * (COLOURS.length - 1);
        int stop = Math.min(COLOURS.length - 2, (int) place);
        return mix(COLOURS[stop], COLOURS[stop + 1], place - stop);
    }

    private static int mix(int from, int to, double share) {
        int mixed = 0;
        for (int shift = 0; shift < 24; shift += 8) {
            mixed |= (int) Math.round((from >> shift & 0xff) * (1 - share) + (to >> shift & 0xff) * share) << shift;
        }
        return mixed;
    }

    /**
     * The field with the outlines of the elements: white for DG, orange for subcell regions and red for the limiter.
     */
    public BufferedImage draw(View view, int size) {
        double aspect = (view.top() - view.bottom()) / (view.right() - view.left());
        BufferedImage image = new BufferedImage(
                (int) Math.ceil(size / Math.max(1, aspect)),
                (int) Math.ceil(size * Math.min(1, aspect)),
                BufferedImage.TYPE_INT_RGB);
        int element = 0;
        for (int cell = 0; cell < levels.length; cell++) {
            element += cells[4 * cell] > elements[2 * element + 1] ? 1 : 0;
            int[] box = pixels(cells[4 * cell], cells[4 * cell + 2], view, image);
            int[] outline = pixels(elements[2 * element], elements[2 * element + 1], view, image);
            int ink = schemes[cell] == 0 ? 0xffffff : schemes[cell] == 1 ? 0xffa040 : 0xff3030;
            for (int y = Math.max(0, box[1]); y < Math.min(image.getHeight(), box[3]); y++) {
                for (int x = Math.max(0, box[0]); x < Math.min(image.getWidth(), box[2]); x++) {
                    double value = valueIn(
                            cell, (x + 0.5 - box[0]) / (box[2] - box[0]), (y + 0.5 - box[1]) / (box[3] - box[1]));
                    int colour = colour((value - view.least()) / (view.greatest() - view.least()));
                    boolean lined =
                            (x == outline[0] || y == outline[1]) && (outline[2] - outline[0] > 4 || schemes[cell] > 0);
                    image.setRGB(
                            x,
                            image.getHeight() - 1 - y,
                            lined ? mix(colour, ink, schemes[cell] == 0 ? 0.25 : 0.7) : colour);
                }
            }
        }
        return image;
    }

    private double valueIn(int cell, double x, double y) {
        return (1 - y) * ((1 - x) * values[cells[4 * cell]] + x * values[cells[4 * cell + 1]])
                + y * ((1 - x) * values[cells[4 * cell + 3]] + x * values[cells[4 * cell + 2]]);
    }

    /** The pixels between two vertices, counted from the lower left. */
    private int[] pixels(int lower, int upper, View view, BufferedImage image) {
        // Neighbouring cells give a shared vertex with different round-off. With 0.501 for 0.5, both round to one
        // pixel.
        IntUnaryOperator x = vertex -> (int) Math.floor(
                0.501 + image.getWidth() * (points[3 * vertex] - view.left()) / (view.right() - view.left()));
        IntUnaryOperator y = vertex -> (int) Math.floor(
                0.501 + image.getHeight() * (points[3 * vertex + 1] - view.bottom()) / (view.top() - view.bottom()));
        return new int[] {x.applyAsInt(lower), y.applyAsInt(lower), x.applyAsInt(upper), y.applyAsInt(upper)};
    }
}
