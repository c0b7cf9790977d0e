package trumpet.evolution.amr;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import trumpet.physics.Quantity;
import trumpet.physics.Scalar;
import trumpet.scheme.Method;
import trumpet.scheme.Representation;
import trumpet.scheme.basis.Basis;
import trumpet.scheme.basis.Shape;
import trumpet.scheme.basis.TensorMap;
import trumpet.scheme.element.Element;
import trumpet.scheme.element.Workspace;

/**
 * The paper's refinement indicator χ, Eq. (43). Its differences span the element, from face to centre to face, so that
 * it needs nothing from neighbours.
 */
public record Indicator(Scalar variable, double refineAbove, double coarsenBelow, int maxLevel) {
    /** The paper's ε: it keeps ripples that are small beside the variable itself from refining the mesh. */
    private static final double FILTER = 0.01;

    private record Corners(Representation representation) {}

    public double chi(Element element, Quantity quantity, Workspace workspace) {
        Method method = workspace.method();
        Basis basis = method.basis(element.representation());
        TensorMap map = method.operator(
                new Corners(element.representation()),
                TensorMap.class,
                () -> new TensorMap(method.dimensions(), method.width(), axis ->
                        new double[][] {basis.valueWeights(0), basis.valueWeights(0.5), basis.valueWeights(1)}));
        double[] states = new double[map.outputLength()];
        map.set(element.state(), 0, states, 0, workspace.scratch());
        Shape grid = Shape.cube(3, method.dimensions());
        IntToDoubleFunction value = offset -> quantity.of(states, (grid.points() / 2 + offset) * method.width());
        double bend = 0;
        double scale = 0;
        for (int k = 0; k < method.dimensions(); k++) {
            for (int l = 0; l < method.dimensions(); l++) {
                // On the diagonal, the two first differences meet at the centre; off it, they lie on opposite faces.
                int along = grid.stride(k);
                int apart = k == l ? 0 : grid.stride(l);
                double weight = k == l ? 1 : 0.25;
                double[] v = {
                    value.applyAsDouble(apart + along),
                    value.applyAsDouble(k == l ? 0 : apart - along),
                    value.applyAsDouble(k == l ? 0 : along - apart),
                    value.applyAsDouble(-apart - along)
                };
                double second = weight * (v[0] - v[1] - v[2] + v[3]);
                double first = weight
                        * (Math.abs(v[0] - v[1])
                                + Math.abs(v[2] - v[3])
                                + FILTER * Arrays.stream(v).map(Math::abs).sum());
                bend += second * second;
                scale += first * first;
            }
        }
        return bend == 0 ? 0 : Math.sqrt(bend / scale);
    }
}
