package trumpet.physics.diagnostics;

import trumpet.kernels.VectorOps;
import trumpet.scheme.Method;
import trumpet.scheme.Representation;
import trumpet.scheme.basis.AverageBasis;
import trumpet.scheme.basis.Basis;
import trumpet.scheme.basis.Shape;
import trumpet.scheme.element.Element;
import trumpet.scheme.mesh.Location;

/** Interpolates an element at a point. At a point in the element's mirror image, the values are mirrored too. */
public final class Interpolation {
    private static final int VALUE = -1;

    private Interpolation() {}

    /** {@code points} holds {@code rows} doubles for each of the element's points. */
    public static double[] value(
            Method method, Representation representation, double[] points, int rows, Location location) {
        return evaluate(method, method.basis(representation), points, rows, location, VALUE);
    }

    public static double[] value(Method method, Element element, Location location) {
        return evaluate(method, basis(method, element), element.resolved().state(), method.width(), location, VALUE);
    }

    /** In a troubled cell the value is the nearest subcell's mean, since interpolation would overshoot. */
    static Basis basis(Method method, Element element) {
        Basis basis = method.basis(element.resolved().representation());
        return element.isLimited() ? new AverageBasis(basis.size(), false) : basis;
    }

    public static double[] derivative(Method method, Element element, Location location, int axis) {
        double[] slope = evaluate(
                method, method.basis(element.representation()), element.state(), method.width(), location, axis);
        double scale = (location.leaf().mirrors(axis) ? -1 : 1)
                / method.domain().cellWidth(element.cell().level(), axis);
        VectorOps.simdScale(scale, slope, 0, slope, 0, slope.length);
        return slope;
    }

    private static double[] evaluate(
            Method method, Basis basis, double[] points, int rows, Location location, int slopeAxis) {
        double[] values = points;
        for (int axis = method.dimensions() - 1; axis >= 0; axis--) {
            double x = location.within()[axis];
            double[] weights = axis == slopeAxis ? basis.slopeWeights(x) : basis.valueWeights(x);
            int run = Shape.cube(basis.size(), method.dimensions()).stride(axis) * rows;
            double[] reduced = new double[axis == 0 ? method.width() : run];
            for (int n = 0; n < weights.length; n++) {
                if (weights[n] != 0) {
                    VectorOps.simdAdd(weights[n], values, n * run, reduced, 0, run);
                }
            }
            values = reduced;
        }
        method.mirror(location.leaf().flips(), values, 0, values.length);
        return values;
    }
}
