package trumpet.scheme.basis;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The weights for a face between DG and fd8 on one level. The differences see the DG element only through their ghosts,
 * so their flux is that of û, the centred interpolation to the face of four subcells and four ghosts. Each side
 * computes its share of û. The DG element solves its Riemann problem against û, and its mean and slope take the term
 * of the far side too, which makes their flux that of û alone.
 *
 * <p>Both sides then agree on the flux. Otherwise the face is a source as large as the polynomial's error, and a black
 * hole that it encloses loses mass steadily. The higher modes keep Rusanov's flux, without which they would grow.
 */
public final class CentredFace {
    private static final int LAYERS = 4;

    private CentredFace() {}

    /** The share of û on the lower (0) or upper (1) face that comes from an element with this basis. */
    public static double[] share(Basis basis, int subcells, int side) {
        double[] centres =
                IntStream.range(-LAYERS, LAYERS).mapToDouble(n -> n + 0.5).toArray();
        double[] centred = Lagrange.valueWeights(centres, 0);
        double[] share = new double[basis.size()];
        for (int layer = 0; layer < LAYERS; layer++) {
            double weight = centred[LAYERS + layer];
            double[] values = basis.valueWeights(((side == 0 ? layer : subcells - 1 - layer) + 0.5) / subcells);
            Arrays.setAll(share, i -> share[i] + weight * values[i]);
        }
        return share;
    }

    /**
     * The part of {@link Basis#lift} in the Legendre modes 0 and 1: it is 1 + 3ξ, where ξ runs from −1 to 1 towards the
     * face. At N = 2 the slope must be left out, or noise grows.
     */
    public static double[] lowLift(Basis nodes, int side) {
        double slope = nodes.size() > 3 ? 3 * (2 * side - 1) : 0;
        return IntStream.range(0, nodes.size())
                .mapToDouble(i -> 1 + slope * (2 * nodes.position(i) - 1))
                .toArray();
    }
}
