package trumpet.physics.initialdata;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import trumpet.physics.math.Matrices;

/** A solution of {@link SpheroidalPoisson} that can be evaluated anywhere, with its gradient. */
final class SpheroidalSeries {
    private final Spheroidal coordinates;
    private final SpheroidalBasis radial;
    private final SpheroidalBasis polar;
    private final int modeCount;
    private final Family[] families = new Family[SpheroidalBasis.FAMILIES];

    /** The largest of the last coefficients in each direction. */
    record Tails(double radial, double polar, double azimuthal) {
        /** Two functions or orders count as last, since symmetry can remove every other one. */
        static Tails of(double[][][] coefficients) {
            double radial = 0;
            double polar = 0;
            double azimuthal = 0;
            for (int mode = 0; mode < coefficients.length; mode++) {
                double[][] plane = coefficients[mode];
                for (int k = 0; k < plane.length; k++) {
                    for (int l = 0; l < plane[k].length; l++) {
                        double size = Math.abs(plane[k][l]);
                        radial = Math.max(radial, k >= plane.length - 2 ? size : 0);
                        polar = Math.max(polar, l >= plane[k].length - 2 ? size : 0);
                        azimuthal = Math.max(azimuthal, mode >= coefficients.length - 4 ? size : 0);
                    }
                }
            }
            return new Tails(radial, polar, azimuthal);
        }

        double largest() {
            return Math.max(azimuthal, Math.max(radial, polar));
        }
    }

    /** The radial series that multiplies one Fourier mode and one polar function, and how many of its terms matter. */
    private record Column(int mode, int degree, int length) {}

    /**
     * The columns of the modes that share their basis functions, the longest first.
     *
     * @param table by radial function and column, so that the radial sum runs on vectors
     */
    private record Family(int[] modes, int[] degrees, double[][] table) {}

    SpheroidalSeries(SpheroidalGrid grid, double[][][] coefficients) {
        coordinates = grid.coordinates();
        radial = grid.radial().basis();
        polar = grid.polar().basis();
        modeCount = coefficients.length;
        Arrays.setAll(
                families, family -> gather(family, coefficients, grid.accuracy().negligible()));
    }

    private Family gather(int family, double[][][] coefficients, double negligible) {
        List<Column> columns = new ArrayList<>();
        for (int mode = 0; mode < modeCount; mode++) {
            for (int l = 0; l < polar.size(); l++) {
                int length = radial.size();
                while (length > 0 && Math.abs(coefficients[mode][length - 1][l]) < negligible) {
                    length--;
                }
                if (length > 0 && SpheroidalBasis.family(SpheroidalPoisson.order(mode)) == family) {
                    columns.add(new Column(mode, l, length));
                }
            }
        }
        columns.sort(Comparator.comparingInt(Column::length).reversed());
        return new Family(
                columns.stream().mapToInt(Column::mode).toArray(),
                columns.stream().mapToInt(Column::degree).toArray(),
                IntStream.range(0, radial.size())
                        .mapToObj(k -> columns.stream()
                                .filter(column -> column.length > k)
                                .mapToDouble(column -> coefficients[column.mode][k][column.degree])
                                .toArray())
                        .toArray(double[][]::new));
    }

    /** Adds the value to {@code sum[0]} and the gradient to the rest. */
    void addTo(double[] position, double[] sum) {
        Spheroidal.Point p = coordinates.locate(position);
        SpheroidalBasis.Sample xi = radial.at(new SpheroidalMap.Angle(p.sinh(), p.cosh()));
        SpheroidalBasis.Sample eta = polar.at(new SpheroidalMap.Angle(p.sin(), p.cos()));
        double[] waves = new double[modeCount];
        double[] waveSlopes = new double[modeCount];
        fourier(p, waves, waveSlopes);
        double value = 0;
        double byXi = 0;
        double byEta = 0;
        double byPhi = 0;
        for (int f = 0; f < families.length; f++) {
            Family family = families[f];
            double[] values = Matrices.combination(xi.values()[f], family.table);
            double[] slopes = Matrices.combination(xi.slopes()[f], family.table);
            double[] polarValues = eta.values()[f];
            double[] polarSlopes = eta.slopes()[f];
            for (int n = 0; n < values.length; n++) {
                int mode = family.modes[n];
                int degree = family.degrees[n];
                value += values[n] * polarValues[degree] * waves[mode];
                byXi += slopes[n] * polarValues[degree] * waves[mode];
                byEta += values[n] * polarSlopes[degree] * waves[mode];
                byPhi += values[n] * polarValues[degree] * waveSlopes[mode];
            }
        }
        sum[0] += value;
        double metric = coordinates.focus() * (p.sinh() * p.sinh() + p.sin() * p.sin());
        double along = (byXi * p.sinh() * p.cos() - byEta * p.cosh() * p.sin()) / metric;
        double outward = (byXi * p.cosh() * p.sin() + byEta * p.sinh() * p.cos()) / metric;
        double around = byPhi / (coordinates.focus() * p.sinh() * p.sin());
        double[] gradient = coordinates.vector(
                along, outward * p.cosPhi() - around * p.sinPhi(), outward * p.sinPhi() + around * p.cosPhi());
        for (int i = 0; i < 3; i++) {
            sum[1 + i] += gradient[i];
        }
    }

    /** Fills in the Fourier modes and their derivatives. */
    private static void fourier(Spheroidal.Point p, double[] waves, double[] slopes) {
        waves[0] = 1;
        double cos = p.cosPhi();
        double sin = p.sinPhi();
        for (int m = 1; 2 * m < waves.length; m++) {
            waves[2 * m - 1] = cos;
            waves[2 * m] = sin;
            slopes[2 * m - 1] = -m * sin;
            slopes[2 * m] = m * cos;
            cos = waves[2 * m - 1] * p.cosPhi() - waves[2 * m] * p.sinPhi();
            sin = waves[2 * m] * p.cosPhi() + waves[2 * m - 1] * p.sinPhi();
        }
    }
}
