package trumpet.physics.initialdata;

import java.util.Arrays;
import org.hipparchus.analysis.differentiation.Gradient;
import org.jspecify.annotations.Nullable;

/**
 * The ADM variables at a point, with the first derivatives that a first-order system needs. Nobody has to work those
 * out: formulas that are written over the {@link #coordinates} carry their exact gradients along.
 *
 * @param shift βⁱ
 * @param shiftGradient ∂ₖβⁱ, by k and then i
 * @param gas null in vacuum, where the adiabatic index is unused
 */
public record AdmPoint(
        double lapse,
        double[] lapseGradient,
        double[] shift,
        double[][] shiftGradient,
        SliceGeometry geometry,
        @Nullable Gas gas,
        double adiabaticIndex) {
    public static final AdmPoint MINKOWSKI =
            new AdmPoint(1, new double[3], new SliceGeometry.ConformallyFlat(1, new double[3], new double[6]));

    /** Without shift or gas. */
    public AdmPoint(double lapse, double[] lapseGradient, SliceGeometry geometry) {
        this(lapse, lapseGradient, new double[3], new double[3][3], geometry, null, 0);
    }

    /** x, y and z as the independent variables of Hipparchus's automatic differentiation. */
    public static Gradient[] coordinates(double[] position) {
        Gradient[] coordinates = new Gradient[3];
        Arrays.setAll(coordinates, axis -> Gradient.variable(3, axis, position[axis]));
        return coordinates;
    }

    /** From α and γᵢⱼ as functions of the {@link #coordinates}, and Kᵢⱼ. There is no shift or gas. */
    public static AdmPoint of(Gradient lapse, Gradient[][] metric, double[][] curvature) {
        double[][] values = new double[3][];
        double[][][] gradient = new double[3][3][];
        for (int i = 0; i < 3; i++) {
            values[i] = values(metric[i]);
            for (int k = 0; k < 3; k++) {
                gradient[k][i] = derivatives(metric[i], k);
            }
        }
        return new AdmPoint(
                lapse.getValue(), lapse.getGradient(), new SliceGeometry.General(values, gradient, curvature));
    }

    /** With βⁱ as a function of the {@link #coordinates}. */
    public AdmPoint withShift(Gradient[] vector) {
        return withShift(
                values(vector),
                new double[][] {derivatives(vector, 0), derivatives(vector, 1), derivatives(vector, 2)});
    }

    public AdmPoint withShift(double[] vector, double[][] gradient) {
        return new AdmPoint(lapse, lapseGradient, vector, gradient, geometry, gas, adiabaticIndex);
    }

    public AdmPoint withGas(Gas primitives, double index) {
        return new AdmPoint(lapse, lapseGradient, shift, shiftGradient, geometry, primitives, index);
    }

    private static double[] values(Gradient[] components) {
        return Arrays.stream(components).mapToDouble(Gradient::getValue).toArray();
    }

    private static double[] derivatives(Gradient[] components, int axis) {
        return Arrays.stream(components)
                .mapToDouble(component -> component.getPartialDerivative(axis))
                .toArray();
    }
}
