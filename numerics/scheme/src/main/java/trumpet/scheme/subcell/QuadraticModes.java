package trumpet.scheme.subcell;

import java.util.ArrayList;
import java.util.List;

/**
 * The terms of a subcell's quadratic polynomial in ξ ∈ [−½, ½]ᵈ, numbered in this order:
 *
 * <pre>
 * u(ξ) = mean + Σ slopeᵢ ξᵢ + Σ curvatureᵢ (ξᵢ² − 1/12) + Σ crossᵢⱼ ξᵢξⱼ, the last over pairs of axes
 * </pre>
 *
 * A value, a derivative or a mean over a face is returned as its weights on those terms.
 */
record QuadraticModes(int dimensions) {
    int count() {
        return (dimensions + 1) * (dimensions + 2) / 2;
    }

    /** The number of terms before the cross terms, which vanish on the axes and in the mean over a face. */
    int axialCount() {
        return 1 + 2 * dimensions;
    }

    int slope(int axis) {
        return 1 + axis;
    }

    int curvature(int axis) {
        return 1 + dimensions + axis;
    }

    int cross(int axis, int other) {
        return 2 * dimensions + axis + other;
    }

    /** The centre, then the centre of each face. With the weights 1 − d/3 and 1/6, they integrate cubics exactly. */
    List<double[]> quadraturePoints() {
        List<double[]> points = new ArrayList<>();
        points.add(new double[3]);
        for (int face = 0; face < 2 * dimensions; face++) {
            double[] point = new double[3];
            point[face / 2] = face % 2 - 0.5;
            points.add(point);
        }
        return points;
    }

    /** The quadrature points and the centres of the edges, which together determine every term. */
    List<double[]> fittingPoints() {
        List<double[]> points = quadraturePoints();
        for (int face = 0; face < 2 * dimensions; face++) {
            for (int other = 2 * (face / 2 + 1); other < 2 * dimensions; other++) {
                double[] point = points.get(1 + face).clone();
                point[other / 2] = other % 2 - 0.5;
                points.add(point);
            }
        }
        return points;
    }

    /** For each term, its weights on the values at the fitting points. Only the cross terms need the edges. */
    double[][] fit() {
        List<double[]> points = fittingPoints();
        double[][] fit = new double[count()][points.size()];
        fit[0][0] = 1 - dimensions / 3.0;
        for (int face = 0; face < 2 * dimensions; face++) {
            fit[0][1 + face] = 1.0 / 6;
            fit[slope(face / 2)][1 + face] = face % 2 == 0 ? -1 : 1;
            fit[curvature(face / 2)][1 + face] = 2;
            fit[curvature(face / 2)][0] = -4;
        }
        for (int axis = 0; axis < dimensions; axis++) {
            for (int other = 0; other < axis; other++) {
                for (int n = 0; n < points.size(); n++) {
                    fit[cross(axis, other)][n] = 4 * points.get(n)[axis] * points.get(n)[other];
                }
            }
        }
        return fit;
    }

    double[] valueAt(double[] point) {
        double[] weights = new double[count()];
        weights[0] = 1;
        for (int axis = 0; axis < dimensions; axis++) {
            weights[slope(axis)] = point[axis];
            weights[curvature(axis)] = point[axis] * point[axis] - 1.0 / 12;
            for (int other = 0; other < axis; other++) {
                weights[cross(axis, other)] = point[axis] * point[other];
            }
        }
        return weights;
    }

    double[] derivativeAt(double[] point, int axis, double subcellWidth) {
        double[] weights = new double[count()];
        weights[slope(axis)] = 1 / subcellWidth;
        for (int other = 0; other < dimensions; other++) {
            weights[other == axis ? curvature(axis) : cross(axis, other)] =
                    (other == axis ? 2 : 1) * point[other] / subcellWidth;
        }
        return weights;
    }

    double[] meanOver(int face) {
        double[] weights = new double[count()];
        weights[0] = 1;
        weights[slope(face / 2)] = face % 2 - 0.5;
        weights[curvature(face / 2)] = 1.0 / 6;
        return weights;
    }
}
