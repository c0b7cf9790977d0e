package trumpet.physics.initialdata;

import trumpet.equations.Field;

/**
 * The 3-metric γᵢⱼ, its gradient and the extrinsic curvature Kᵢⱼ at a point. The sign of Kᵢⱼ is that of ∂ₜγᵢⱼ = −2αKᵢⱼ
 * without shift. Any slice can be given in the general form. The special forms are cheaper, and keep exact what is
 * exactly 0 or 1.
 */
public sealed interface SliceGeometry {
    /**
     * Any slice.
     *
     * @param metricGradient ∂ₖγᵢⱼ, by k, i and j
     */
    record General(double[][] metric, double[][][] metricGradient, double[][] curvature) implements SliceGeometry {}

    /**
     * A slice whose metric and extrinsic curvature are diagonal. Repeated indices are not summed.
     *
     * @param metric γᵢᵢ
     * @param logSlopes ∂ₖ ln γᵢᵢ, by k and then i; missing directions are zero
     * @param curvature Kⁱᵢ
     */
    record Diagonal(double[] metric, double[][] logSlopes, double[] curvature) implements SliceGeometry {}

    /**
     * A maximal slice with γᵢⱼ = ψ⁴δᵢⱼ and Kᵢⱼ = ψ⁻²Âᵢⱼ.
     *
     * @param w W = ψ⁻²
     * @param curvature the trace-free Âᵢⱼ, in the order of {@link Field#pair}
     */
    record ConformallyFlat(double w, double[] gradientOfW, double[] curvature) implements SliceGeometry {}
}
