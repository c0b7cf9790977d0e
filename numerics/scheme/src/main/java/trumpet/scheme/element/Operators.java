package trumpet.scheme.element;

import java.util.Arrays;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import trumpet.scheme.Method;
import trumpet.scheme.Representation;
import trumpet.scheme.basis.Basis;
import trumpet.scheme.basis.CentredFace;
import trumpet.scheme.basis.Shape;
import trumpet.scheme.basis.TensorMap;
import trumpet.scheme.basis.Transfer;

/** The derivatives, traces and lifts of an element of a given representation and level. Threads may share them. */
public final class Operators {
    private record Key(Representation representation, int level) {}

    private static final TensorMap[] NONE = {};

    private final TensorMap[] derivatives;
    private final TensorMap[] traces;
    private final TensorMap[] lifts;
    private final TensorMap[] shares;
    private final TensorMap[] lowLifts;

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
        Function<IntFunction<double[][]>, TensorMap[]> byFace = ofFace -> IntStream.range(0, 2 * method.dimensions())
                .mapToObj(face -> TensorMap.along(face / 2, ofFace.apply(face), shape, width, hot))
                .toArray(TensorMap[]::new);
        IntToDoubleFunction cellWidth = face -> method.domain().cellWidth(key.level(), face / 2);
        traces = byFace.apply(face -> new double[][] {basis.edgeWeights(face % 2)});
        lifts = byFace.apply(face -> column(basis.lift(face % 2), cellWidth.applyAsDouble(face)));
        boolean centred = method.hasMatchedFaces();
        shares = centred
                ? byFace.apply(face -> new double[][] {method.faceShare(key.representation(), face % 2)})
                : NONE;
        lowLifts = centred && !key.representation().isSubcell()
                ? byFace.apply(face -> column(CentredFace.lowLift(basis, face % 2), cellWidth.applyAsDouble(face)))
                : NONE;
    }

    private static double[][] column(double[] weights, double cellWidth) {
        return Arrays.stream(weights)
                .mapToObj(weight -> new double[] {weight / cellWidth})
                .toArray(double[][]::new);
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

    /** From the element to its share of the value on a {@link CentredFace}. */
    public TensorMap share(int face) {
        return shares[face];
    }

    /** As {@link #lift}, for the far side's term on such a face. */
    public TensorMap lowLift(int face) {
        return lowLifts[face];
    }
}
