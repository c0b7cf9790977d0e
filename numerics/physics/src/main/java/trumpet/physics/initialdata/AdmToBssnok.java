package trumpet.physics.initialdata;

import java.util.function.Function;
import trumpet.equations.Field;
import trumpet.physics.math.Vectors;
import trumpet.scheme.element.Projections;

/**
 * Converts ADM variables to the first-order BSSNOK state. With γ = det γᵢⱼ:
 *
 * <pre>
 * W = γ^(−1/6)       γ̃ᵢⱼ = W²γᵢⱼ              K = γⁱʲKᵢⱼ        Ãᵢⱼ = W²(Kᵢⱼ − ⅓γᵢⱼK)
 * wₖ = −⅙W ∂ₖln γ    Dₖᵢⱼ = ½W²(∂ₖγᵢⱼ − ⅓γᵢⱼ ∂ₖln γ)            Γ̃ⁱ = 2γ̃ⁱʲγ̃ᵏˡDₖₗⱼ
 * aₖ = ∂ₖα           Bₖⁱ = ∂ₖβⁱ               bⁱ = 0            K₀ = 0
 * </pre>
 */
public final class AdmToBssnok {
    private AdmToBssnok() {}

    /** The state of a solution that is given by its ADM variables at each position. */
    public static Projections.StateFunction converted(Function<double[], AdmPoint> solution) {
        return (position, state) -> write(solution.apply(position), state);
    }

    /** Writes into a state of zeros. */
    public static void write(AdmPoint point, double[] state) {
        state[Field.LAPSE.row()] = point.lapse();
        System.arraycopy(point.lapseGradient(), 0, state, Field.LAPSE_GRADIENT.row(), 3);
        System.arraycopy(point.shift(), 0, state, Field.SHIFT.row(), 3);
        for (int k = 0; k < 3; k++) {
            System.arraycopy(point.shiftGradient()[k], 0, state, Field.SHIFT_GRADIENT.row(k, 0), 3);
        }
        if (point.geometry() instanceof SliceGeometry.ConformallyFlat flat) {
            writeConformallyFlat(flat, state);
        } else if (point.geometry() instanceof SliceGeometry.Diagonal diagonal) {
            writeDiagonal(diagonal, state);
        } else {
            writeGeneral((SliceGeometry.General) point.geometry(), state);
        }
        Gas gas = point.gas();
        if (gas != null) {
            gas.write(point.adiabaticIndex(), state);
        }
    }

    private static void writeGeneral(SliceGeometry.General slice, double[] state) {
        double[][] metric = slice.metric();
        double determinant = Vectors.dot(metric[0], Vectors.cross(metric[1], metric[2]));
        double[][] inverse = new double[3][];
        for (int i = 0; i < 3; i++) {
            inverse[i] = Vectors.scaled(Vectors.cross(metric[(i + 1) % 3], metric[(i + 2) % 3]), 1 / determinant);
        }
        double w = StrictMath.pow(determinant, -1.0 / 6);
        state[Field.CONFORMAL_FACTOR.row()] = w;
        state[Field.TRACE.row()] = trace(inverse, slice.curvature());
        writeSymmetric(w * w, metric, 0, metric, state, Field.METRIC.row());
        writeSymmetric(w * w, slice.curvature(), -state[Field.TRACE.row()] / 3, metric, state, Field.CURVATURE.row());
        // γᵏˡDₖₗⱼ.
        double[] divergence = new double[3];
        for (int k = 0; k < 3; k++) {
            double logSlope = trace(inverse, slice.metricGradient()[k]);
            int row = Field.METRIC_GRADIENT.row(k, 0, 0);
            state[Field.CONFORMAL_GRADIENT.row(k)] = -w * logSlope / 6;
            writeSymmetric(0.5 * w * w, slice.metricGradient()[k], -logSlope / 3, metric, state, row);
            divergence = Vectors.plus(divergence, 1, Vectors.contract(state, row, inverse[k]));
        }
        for (int i = 0; i < 3; i++) {
            state[Field.CONNECTION.row(i)] = 2 * Vectors.dot(inverse[i], divergence) / (w * w * w * w);
        }
    }

    /** γⁱʲTᵢⱼ. */
    private static double trace(double[][] inverse, double[][] tensor) {
        return Vectors.dot(inverse[0], tensor[0])
                + Vectors.dot(inverse[1], tensor[1])
                + Vectors.dot(inverse[2], tensor[2]);
    }

    /** Writes scale × (Tᵢⱼ + weight × γᵢⱼ) from a row on. */
    private static void writeSymmetric(
            double scale, double[][] tensor, double weight, double[][] metric, double[] state, int row) {
        for (int i = 0; i < 3; i++) {
            for (int j = i; j < 3; j++) {
                state[row + Field.pair(i, j)] = scale * (tensor[i][j] + weight * metric[i][j]);
            }
        }
    }

    private static void writeDiagonal(SliceGeometry.Diagonal slice, double[] state) {
        double[] metric = slice.metric();
        double[] curvature = slice.curvature();
        double[][] logSlopes = slice.logSlopes();
        double w = StrictMath.pow(metric[0] * metric[1] * metric[2], -1.0 / 6);
        double trace = curvature[0] + curvature[1] + curvature[2];
        state[Field.CONFORMAL_FACTOR.row()] = w;
        state[Field.TRACE.row()] = trace;
        for (int i = 0; i < 3; i++) {
            state[Field.METRIC.row(i, i)] = w * w * metric[i];
            state[Field.CURVATURE.row(i, i)] = w * w * metric[i] * (curvature[i] - trace / 3);
        }
        for (int k = 0; k < logSlopes.length; k++) {
            double mean = (logSlopes[k][0] + logSlopes[k][1] + logSlopes[k][2]) / 3;
            state[Field.CONFORMAL_GRADIENT.row(k)] = -0.5 * w * mean;
            state[Field.CONNECTION.row(k)] = (logSlopes[k][k] - mean) / (w * w * metric[k]);
            for (int i = 0; i < 3; i++) {
                state[Field.METRIC_GRADIENT.row(k, i, i)] = 0.5 * w * w * metric[i] * (logSlopes[k][i] - mean);
            }
        }
    }

    /** γ̃ᵢⱼ = δᵢⱼ and Ãᵢⱼ = W³Âᵢⱼ, while K, Dₖᵢⱼ and Γ̃ⁱ vanish. */
    private static void writeConformallyFlat(SliceGeometry.ConformallyFlat slice, double[] state) {
        double w = slice.w();
        state[Field.CONFORMAL_FACTOR.row()] = w;
        for (int i = 0; i < 3; i++) {
            state[Field.METRIC.row(i, i)] = 1;
            state[Field.CONFORMAL_GRADIENT.row(i)] = slice.gradientOfW()[i];
        }
        for (int n = 0; n < slice.curvature().length; n++) {
            state[Field.CURVATURE.row() + n] = w * w * w * slice.curvature()[n];
        }
    }
}
