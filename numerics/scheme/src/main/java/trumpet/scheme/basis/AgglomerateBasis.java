package trumpet.scheme.basis;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;

/**
 * The one-dimensional matrices between a polynomial of degree 6 and the cubics on the three thirds of its cell.
 *
 * <p>In blocks, its seven nodes take eight <b>places</b>: one block has nodes 0 to 3, and the next nodes 3 to 6.
 */
public final class AgglomerateBasis {
    /** The highest degree whose CFL limit, 3 × 2/56, allows the cubics' step of 2/20. */
    public static final GaussBasis NODES = new GaussBasis(7);

    public static final int PLACES = 8;
    public static final int THIRDS = 3;

    /** The place that repeats the one before it. */
    public static final int REPEATED = 4;

    private static final GaussBasis CUBIC = new GaussBasis(4);

    private AgglomerateBasis() {}

    /** The L2 projection E onto the cubic on one third. */
    public static double[][] toThird(int third) {
        return Transfer.between(NODES, -third, THIRDS, CUBIC);
    }

    /** The L2 projection P of the cubic on one third, which is taken as zero on the others. */
    public static double[][] fromThird(int third) {
        return Transfer.between(CUBIC, (double) third / THIRDS, 1.0 / THIRDS, NODES);
    }

    /**
     * One third's share of the least-squares fit (ΣPE)⁻¹P. Unlike the projection, it undoes {@link #toThird}, so a
     * polynomial loses nothing on its way through the cubics.
     */
    public static double[][] fitToThird(int third) {
        RealMatrix roundTrip = IntStream.range(0, THIRDS)
                .mapToObj(n -> matrix(fromThird(n)).multiply(matrix(toThird(n))))
                .reduce(RealMatrix::add)
                .orElseThrow();
        return MatrixUtils.inverse(roundTrip).multiply(matrix(fromThird(third))).getData();
    }

    private static RealMatrix matrix(double[][] entries) {
        return MatrixUtils.createRealMatrix(entries);
    }

    private static int node(int place) {
        return place < REPEATED ? place : place - 1;
    }

    /** A matrix that writes places instead of nodes. Both places of the middle node get its value. */
    public static double[][] toPlaces(double[][] toNodes) {
        return IntStream.range(0, PLACES)
                .mapToObj(place -> toNodes[node(place)])
                .toArray(double[][]::new);
    }

    /** A matrix that reads places instead of nodes. */
    public static double[][] fromPlaces(double[][] fromNodes) {
        return Arrays.stream(fromNodes)
                .map(row -> IntStream.range(0, PLACES)
                        .mapToDouble(place -> place == REPEATED ? 0 : row[node(place)])
                        .toArray())
                .toArray(double[][]::new);
    }
}
