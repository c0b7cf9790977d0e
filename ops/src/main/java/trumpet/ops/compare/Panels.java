package trumpet.ops.compare;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import javax.imageio.ImageIO;
import trumpet.ops.pictures.Figure;
import trumpet.ops.pictures.Plots;

/** Puts charts of one size into one picture: in a column, or in two if they fill both. */
final class Panels {
    private Panels() {}

    static byte[] png(List<Figure> figures) throws IOException {
        List<BufferedImage> charts = new ArrayList<>();
        for (Figure figure : figures) {
            charts.add(ImageIO.read(new ByteArrayInputStream(Plots.png(figure))));
        }
        int columns = charts.size() % 2 == 0 ? 2 : 1;
        int width = charts.get(0).getWidth();
        int height = charts.get(0).getHeight();
        BufferedImage page =
                new BufferedImage(columns * width, charts.size() / columns * height, BufferedImage.TYPE_INT_RGB);
        Graphics2D pen = page.createGraphics();
        for (int n = 0; n < charts.size(); n++) {
            pen.drawImage(charts.get(n), n % columns * width, n / columns * height, Color.WHITE, null);
        }
        pen.dispose();
        return Plots.png(page);
    }
}
