package trumpet.physics.initialdata;

import trumpet.equations.Field;

/**
 * A point of a slice whose metric and extrinsic curvature are diagonal.
 *
 * @param logSlopes ∂ₖ ln γᵢᵢ, by k and then i; missing directions are zero
 * @param curvature Kⁱᵢ for each i
 */
record DiagonalSlice(double lapse, double[] lapseGradient, double[] metric, double[][] logSlopes, double[] curvature) {
    void write(double[] state) {
        double w = StrictMath.pow(metric[0] * metric[1] * metric[2], -1.0 / 6);
        double trace = curvature[0] + curvature[1] + curvature[2];
        state[Field.LAPSE.row()] = lapse;
        state[Field.CONFORMAL_FACTOR.row()] = w;
        state[Field.TRACE.row()] = trace;
        for (int i = 0; i < 3; i++) {
            state[Field.METRIC.row(i, i)] = w * w * metric[i];
            state[Field.CURVATURE.row(i, i)] = w * w * metric[i] * (curvature[i] - trace / 3);
            state[Field.LAPSE_GRADIENT.row(i)] = lapseGradient[i];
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
}
