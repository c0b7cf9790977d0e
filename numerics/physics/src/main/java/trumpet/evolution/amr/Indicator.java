package trumpet.evolution.amr;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;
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
 * Refinement that follows the solution. Troubled cells are refined, and so are those where the paper's indicator of
 * Eq. (43) is large for a variable u:
 *
 * <p>χ² = Σₖₗ (ΔₖΔₗu)² / Σₖₗ (|Δₖu|₊ + |Δₖu|₋ + ε Σ|u|)².
 *
 * <p>The differences Δ span the element, from face to centre to face, so χ needs nothing from neighbours.
 *
 * @param variable null if only troubled cells are refined
 */
public record Indicator(@Nullable Scalar variable, double refineAbove, double coarsenBelow, int maxLevel) {
    /** The paper's ε: it keeps ripples that are small beside the variable itself from refining the mesh. */
    private static final double FILTER = 0.01;

    private record Corners(Representation representation) {}

    /** Flags the elements of a patch by their χ, except the troubled ones, which the limiter reports. */
    public CellFlags flag(List<Element> elements, Map<String, Quantity> quantities, Workspace workspace) {
        if (variable == null) {
            return CellFlags.NONE;
        }
        Quantity quantity = requireNonNull(quantities.get(variable.label()));
        CellFlags flags = new CellFlags(new ArrayList<>(), new ArrayList<>());
        for (Element element : elements) {
            if (!element.isLimited()) {
                double chi = chi(element, quantity, workspace);
                if (chi >= coarsenBelow) {
                    (chi > refineAbove ? flags.refine() : flags.keep()).add(element.cell());
                }
            }
        }
        return flags;
    }

    private static double chi(Element element, Quantity quantity, Workspace workspace) {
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
