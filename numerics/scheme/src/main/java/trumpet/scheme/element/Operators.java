package trumpet.scheme.element;

import java.util.Arrays;
import trumpet.scheme.Method;
import trumpet.scheme.Representation;
import trumpet.scheme.basis.Basis;
import trumpet.scheme.basis.Shape;
import trumpet.scheme.basis.TensorMap;
import trumpet.scheme.basis.Transfer;

/** The derivatives, traces and lifts of an element of a given representation and level. Threads may share them. */
public final class Operators {
    private record Key(Representation representation, int level) {}

    private final TensorMap[] derivatives;
    private final TensorMap[] traces;
    private final TensorMap[] lifts;

    private Operators(Method method, Key key) {
        Basis basis = method.basis(key.representation());
        Shape shape = method.shape(key.representation());
        int width = method.width();
        boolean hot = key.representation() == Representation.NODES && method.hasLargeElements();
        derivatives = new TensorMap[method.dimensions()];
        Arrays.setAll(
                derivatives,
                axis -> TensorMap.along(
                        axis, Transfer.derivative(basis, method.domain().cellWidth(key.level(), axis)), shape, width));
        traces = new TensorMap[2 * method.dimensions()];
        Arrays.setAll(
                traces,
                face -> TensorMap.along(face / 2, new double[][] {basis.edgeWeights(face % 2)}, shape, width, hot));
        lifts = new TensorMap[traces.length];
        Arrays.setAll(lifts, face -> {
            double[][] column = Arrays.stream(basis.lift(face % 2))
                    .mapToObj(weight -> new double[] {weight / method.domain().cellWidth(key.level(), face / 2)})
                    .toArray(double[][]::new);
            return TensorMap.along(face / 2, column, shape, width, hot);
        });
    }

    public static Operators of(Method method, Representation representation, int level) {
        Key key = new Key(representation, level);
        return method.operator(key, Operators.class, () -> new Operators(method, key));
    }

    public TensorMap derivative(int axis) {
        return derivatives[axis];
    }

    /** From the element to its values on a face. */
    public TensorMap trace(int face) {
        return traces[face];
    }

    /** From a face term, multiplied by Δt, to the change of the element. */
    public TensorMap lift(int face) {
        return lifts[face];
    }
}
