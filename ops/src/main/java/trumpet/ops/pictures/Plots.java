package trumpet.ops.pictures;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.knowm.xchart.BitmapEncoder;
import org.knowm.xchart.XYChart;
import org.knowm.xchart.XYChartBuilder;
import org.knowm.xchart.XYSeries;
import org.knowm.xchart.style.Styler;
import org.knowm.xchart.style.XYStyler;
import org.knowm.xchart.style.lines.SeriesLines;
import org.knowm.xchart.style.markers.SeriesMarkers;
import trumpet.actors.storage.DurableFiles;
import trumpet.evolution.Problem;
import trumpet.ops.output.RunDirectory;

/** Writes a run's figures as PNG files. */
public final class Plots {
    static final Font TITLE = new Font(Font.SANS_SERIF, Font.BOLD, 28);
    static final Font TEXT = new Font(Font.SANS_SERIF, Font.PLAIN, 22);

    /** From the palette of Okabe and Ito, which colour-blind readers can tell apart. */
    private static final Color[] COLOURS = {
        new Color(0x0072b2), new Color(0xd55e00), new Color(0x009e73), new Color(0xcc79a7), new Color(0xe69f00)
    };

    private Plots() {}

    /** Whether this Java can draw text, which needs the system's font libraries and a font. */
    public static boolean hasFonts() {
        try {
            return new BufferedImage(1, 1, BufferedImage.TYPE_INT_RGB)
                            .createGraphics()
                            .getFontMetrics(TEXT)
                            .stringWidth("x")
                    > 0;
        } catch (RuntimeException | LinkageError | InternalError e) {
            return false;
        }
    }

    /** Draws every figure into the folder figures of the run, and returns the files. */
    public static List<Path> write(RunDirectory directory, Problem problem) throws IOException {
        if (!hasFonts()) {
            throw new IOException("figures need a font and the libraries for it; on Debian,"
                    + " install fontconfig, libharfbuzz0b and fonts-dejavu-core");
        }
        Map<String, BufferedImage> images = new LinkedHashMap<>();
        for (Figure figure : Stream.concat(
                        new SeriesFigures(directory, problem).all().stream(),
                        new CutFigures(directory, problem).all().stream())
                .toList()) {
            images.put(figure.name(), BitmapEncoder.getBufferedImage(chart(figure)));
        }
        for (String field :
                problem.domain().dimensions() > 1 ? problem.output().pictures().fields() : List.<String>of()) {
            Slice.latest(directory, field)
                    .ifPresent(slice -> images.put("slice-" + slice.field(), SliceFigure.draw(slice)));
        }
        Path folder = Files.createDirectories(directory.root().resolve("figures"));
        List<Path> files = new ArrayList<>();
        for (Map.Entry<String, BufferedImage> image : images.entrySet()) {
            files.add(folder.resolve(image.getKey() + ".png"));
            DurableFiles.replaceWithoutSync(files.get(files.size() - 1), png(image.getValue()));
        }
        return files;
    }

    /** A chart as a PNG file. It needs {@link #hasFonts}. */
    public static byte[] png(Figure figure) throws IOException {
        return png(BitmapEncoder.getBufferedImage(chart(figure)));
    }

    public static byte[] png(BufferedImage image) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        ImageIO.write(image, "png", bytes);
        return bytes.toByteArray();
    }

    private static XYChart chart(Figure figure) {
        boolean square = figure.style() == Figure.Style.EQUAL_AXES;
        boolean logarithmic = figure.style() == Figure.Style.LOGARITHMIC;
        XYChart chart = new XYChartBuilder()
                .width(square ? 960 : 1280)
                .height(square ? 1000 : 800)
                .title(figure.title())
                .xAxisTitle(figure.across())
                .yAxisTitle(figure.up())
                .build();
        XYStyler style = chart.getStyler();
        style.setChartBackgroundColor(Color.WHITE)
                .setChartTitleFont(TITLE)
                .setLegendFont(TEXT)
                .setChartPadding(20)
                .setSeriesColors(COLOURS)
                .setLegendPosition(Styler.LegendPosition.OutsideS)
                .setLegendLayout(Styler.LegendLayout.Horizontal)
                .setLegendBorderColor(Color.WHITE);
        style.setAxisTitleFont(TEXT)
                .setAxisTickLabelsFont(TEXT)
                .setPlotGridLinesColor(new Color(0xe4e4e4))
                .setYAxisLogarithmic(logarithmic)
                .setLocale(Locale.ROOT);
        style.setXAxisTickLabelsFormattingFunction(Plots::label)
                .setYAxisTickLabelsFormattingFunction(Plots::label)
                .setAxisTicksLineVisible(false);
        style.setChartTitlePadding(14);
        style.setXAxisTickMarkSpacingHint(130);
        style.setYAxisTickMarkSpacingHint(80);
        if (square) {
            double reach = figure.curves().stream()
                    .flatMapToDouble(curve -> DoubleStream.concat(Arrays.stream(curve.x()), Arrays.stream(curve.y())))
                    .map(Math::abs)
                    .max()
                    .orElse(0);
            style.setXAxisMin(-reach - 0.1)
                    .setXAxisMax(reach + 0.1)
                    .setYAxisMin(-reach - 0.1)
                    .setYAxisMax(reach + 0.1);
        }
        for (Figure.Curve curve : figure.curves()) {
            int[] shown = IntStream.range(0, curve.x().length)
                    .filter(n -> Double.isFinite(curve.y()[n]) && (!logarithmic || curve.y()[n] > 0))
                    .toArray();
            XYSeries series = chart.addSeries(
                    curve.label(),
                    Arrays.stream(shown).mapToDouble(n -> curve.x()[n]).toArray(),
                    Arrays.stream(shown).mapToDouble(n -> curve.y()[n]).toArray());
            series.setMarker(shown.length > 1 ? SeriesMarkers.NONE : SeriesMarkers.CIRCLE);
            series.setLineStyle(
                    new BasicStroke(curve.reference() ? 1.5f : 4, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND));
            if (curve.reference()) {
                series.setLineColor(Color.BLACK);
            }
        }
        // XChart puts its ticks on the data points if those are equally spaced. A hidden series of uneven points makes
        // it choose round numbers.
        XYSeries first = chart.getSeries(figure.curves().get(0).label());
        XYSeries hidden = chart.addSeries(
                "ticks", uneven(first.getXMin(), first.getXMax()), uneven(first.getYMin(), first.getYMax()));
        hidden.setMarker(SeriesMarkers.NONE).setLineStyle(SeriesLines.NONE).setShowInLegend(false);
        return chart;
    }

    /** The middle point lies at an irrational share of the range, since XChart ignores one that the data have too. */
    private static double[] uneven(double least, double most) {
        return new double[] {least, least + (most - least) / Math.PI, most};
    }

    private static String label(double value) {
        BigDecimal rounded = new BigDecimal(value, new MathContext(9)).stripTrailingZeros();
        return Math.abs(value) >= 1e-4 || value == 0
                ? rounded.toPlainString()
                : String.format(Locale.ROOT, "%." + (rounded.precision() - 1) + "e", value);
    }
}
