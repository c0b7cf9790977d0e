package trumpet.ops.pictures;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.image.BufferedImage;
import java.math.BigDecimal;
import java.util.Locale;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;

/** The picture of a slice with its title, axes and colour bar. */
final class SliceFigure {
    private static final int SIZE = 900;
    private static final int LEFT = 130;
    private static final int TOP = 80;
    private static final int TICK = 8;

    private SliceFigure() {}

    static BufferedImage draw(Slice slice) {
        Slice.View view = slice.view(slice.fittingZoom());
        BufferedImage field = slice.draw(view, SIZE);
        int width = field.getWidth();
        int height = field.getHeight();
        int barHeight = Math.max(200, height);
        BufferedImage image = new BufferedImage(LEFT + width + 210, TOP + barHeight + 100, BufferedImage.TYPE_INT_RGB);
        Graphics2D pen = image.createGraphics();
        pen.setRenderingHint(RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_ON);
        pen.fillRect(0, 0, image.getWidth(), image.getHeight());
        pen.drawImage(field, LEFT, TOP, null);
        int bar = LEFT + width + 30;
        for (int y = 0; y < barHeight; y++) {
            pen.setColor(new Color(Slice.colour(1 - (double) y / barHeight)));
            pen.fillRect(bar, TOP + y, 28, 1);
        }
        pen.setColor(Color.BLACK);
        pen.setFont(Plots.TITLE);
        label(
                pen,
                String.format(Locale.ROOT, "%s at t = %.4g", slice.field(), slice.time()),
                LEFT + width / 2,
                TOP / 2,
                0.5);
        pen.setFont(Plots.TEXT);
        label(pen, "x", LEFT + width / 2, TOP + height + 65, 0.5);
        label(pen, "y", 25, TOP + height / 2, 0.5);
        ticks(view.left(), view.right(), width, (x, text) -> {
            pen.drawLine(LEFT + x, TOP + height, LEFT + x, TOP + height + TICK);
            label(pen, text, LEFT + x, TOP + height + 28, 0.5);
        });
        ticks(view.bottom(), view.top(), height, (y, text) -> {
            pen.drawLine(LEFT - TICK, TOP + height - y, LEFT, TOP + height - y);
            label(pen, text, LEFT - 2 * TICK, TOP + height - y, 1);
        });
        ticks(
                view.least(),
                view.greatest(),
                barHeight,
                (y, text) -> label(pen, text, bar + 38, TOP + barHeight - y, 0));
        pen.dispose();
        return image;
    }

    /** {@code anchor} is the share of the text that lies left of x. */
    private static void label(Graphics2D pen, String text, int x, int y, double anchor) {
        pen.drawString(
                text,
                x - (int) (anchor * pen.getFontMetrics().stringWidth(text)),
                y + pen.getFont().getSize() / 3);
    }

    /** Visits round values in a range, about a hundred pixels apart, with their distance from its lower end. */
    private static void ticks(double from, double to, int pixels, BiConsumer<Integer, String> visitor) {
        if (to - from <= 1e-12 * Math.abs(to)) {
            visitor.accept(pixels / 2, Float.toString((float) to));
            return;
        }
        double rough = (to - from) * 70 / Math.max(140, pixels);
        BigDecimal decade = BigDecimal.ONE.scaleByPowerOfTen((int) Math.floor(Math.log10(rough)));
        BigDecimal step = IntStream.of(1, 2, 5, 10)
                .mapToObj(n -> decade.multiply(BigDecimal.valueOf(n)))
                .filter(size -> size.doubleValue() >= rough)
                .findFirst()
                .orElseThrow();
        for (long n = (long) Math.ceil(from / step.doubleValue()); (double) n * step.doubleValue() <= to; n++) {
            BigDecimal value = step.multiply(BigDecimal.valueOf(n)).stripTrailingZeros();
            visitor.accept(
                    (int) Math.round(pixels * (value.doubleValue() - from) / (to - from)),
                    value.scale() < 0 ? value.toPlainString() : value.toString());
        }
    }
}
