package trumpet.physics.initialdata;

import java.util.Arrays;
import trumpet.physics.math.Legendre;

/**
 * Basis functions of ξ or η: associated Legendre functions of the mapped coordinate. A Fourier mode of order m vanishes
 * on the axis like the m-th power of the distance, which three families can express: Legendre order 0 for m = 0, 1 for
 * odd m, and 2 for even m. Functions of ξ have a further factor, with which they fall off like 1/r.
 */
final class SpheroidalBasis {
    static final int FAMILIES = 3;

    private final SpheroidalMap map;
    private final int size;
    private final Legendre[] legendre = new Legendre[FAMILIES];

    SpheroidalBasis(SpheroidalMap map, int size) {
        this.map = map;
        this.size = size;
        Arrays.setAll(legendre, family -> new Legendre(family, family + size));
    }

    /** The functions at one point, by family and index, and their derivatives with respect to ξ or η. */
    record Sample(double[][] values, double[][] slopes) {}

    static int family(int order) {
        return order == 0 ? 0 : 2 - order % 2;
    }

    SpheroidalMap map() {
        return map;
    }

    int size() {
        return size;
    }

    Sample at(SpheroidalMap.Angle angle) {
        SpheroidalMap.Place place = map.place(angle);
        double sin = 2 * Math.sqrt(place.share() * place.rest());
        double turnRate = -2 * place.slope() / sin;
        double[] values = new double[size + FAMILIES];
        double[] slopes = new double[size + FAMILIES];
        Sample sample = new Sample(new double[FAMILIES][], new double[FAMILIES][]);
        for (int family = 0; family < FAMILIES; family++) {
            legendre[family].evaluate(place.share() - place.rest(), sin, values, slopes);
            // The factor that makes functions of ξ fall off like 1/r is (1 − share) to this power.
            double power = map instanceof SpheroidalMap.Radial ? 1 - family / 2.0 : 0;
            double factor = power == 0 ? 1 : power == 1 ? place.rest() : Math.sqrt(place.rest());
            double growth = -power * place.slope() / place.rest();
            sample.values[family] = new double[size];
            sample.slopes[family] = new double[size];
            for (int n = 0; n < size; n++) {
                sample.values[family][n] = factor * values[family + n];
                sample.slopes[family][n] = factor * (turnRate * slopes[family + n] + growth * values[family + n]);
            }
        }
        return sample;
    }
}
