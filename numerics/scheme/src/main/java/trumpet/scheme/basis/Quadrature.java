package trumpet.scheme.basis;

import java.util.stream.IntStream;
import org.hipparchus.analysis.integration.gauss.GaussIntegrator;
import org.hipparchus.analysis.integration.gauss.GaussIntegratorFactory;

/** Points and weights that approximate an integral or, with a single point, take a value. */
public record Quadrature(double[] points, double[] weights) {
    private static final GaussIntegratorFactory RULES = new GaussIntegratorFactory();

    /** The Gauss-Legendre rule on [0, 1]. */
    public static Quadrature gauss(int size) {
        GaussIntegrator rule = RULES.legendre(size, 0, 1);
        return new Quadrature(
                IntStream.range(0, size).mapToDouble(rule::getPoint).toArray(),
                IntStream.range(0, size).mapToDouble(rule::getWeight).toArray());
    }

    public static Quadrature point(double position) {
        return new Quadrature(new double[] {position}, new double[] {1});
    }

    public int size() {
        return points.length;
    }
}
