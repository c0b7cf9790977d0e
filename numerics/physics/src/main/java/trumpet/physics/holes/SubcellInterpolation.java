package trumpet.physics.holes;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import trumpet.kernels.VectorOps;
import trumpet.physics.diagnostics.ElementValues;
import trumpet.scheme.Method;
import trumpet.scheme.Representation;
import trumpet.scheme.basis.Lagrange;
import trumpet.scheme.mesh.Cell;
import trumpet.scheme.mesh.Image;
import trumpet.scheme.mesh.Location;

/**
 * Lagrange interpolation of point values on subcells, with a stencil that stays centred by reaching into neighbouring
 * elements. It is continuous, whereas an element on its own has to extrapolate to its faces, and jumps there.
 */
final class SubcellInterpolation {
    private static final int STENCIL = 8;
    private static final double[] NODES =
            IntStream.range(0, STENCIL).asDoubleStream().toArray();

    /** The part of a stencil along one axis that lies in the element with this index, from subcell {@code first} on. */
    private record Piece(int element, int first, double[] weights) {}

    private final Method method;
    private final int size;
    private final Function<Cell, @Nullable ElementValues> pointValues;

    /** {@code pointValues} gives null for a cell that is not known, or that has no point values on subcells. */
    SubcellInterpolation(Method method, Function<Cell, @Nullable ElementValues> pointValues) {
        this.method = method;
        this.pointValues = pointValues;
        size = method.basis(Representation.POINTS).size();
    }

    /** Null unless the whole stencil lies on point values of one level. */
    double @Nullable [] at(Location location) {
        Cell leaf = location.leaf().cell();
        List<Piece> alongX = pieces(leaf.x(), location.within()[0]);
        List<Piece> alongY = pieces(leaf.y(), location.within()[1]);
        double[] sum = new double[method.width()];
        for (Piece z : pieces(leaf.z(), location.within()[2])) {
            for (Piece y : alongY) {
                for (Piece x : alongX) {
                    Image image = method.domain().fold(new Cell(leaf.level(), x.element(), y.element(), z.element()));
                    ElementValues excerpt = image == null ? null : pointValues.apply(image.cell());
                    if (image == null || excerpt == null) {
                        return null;
                    }
                    VectorOps.simdAdd(1, share(excerpt, image, x, y, z), 0, sum, 0, sum.length);
                }
            }
        }
        method.mirror(location.leaf().flips(), sum, 0, sum.length);
        return sum;
    }

    private List<Piece> pieces(int element, double within) {
        double subcell = within * size - 0.5;
        int first = (int) Math.floor(subcell) - STENCIL / 2 + 1;
        double[] weights = Lagrange.valueWeights(NODES, subcell - first);
        List<Piece> pieces = new ArrayList<>();
        int done = 0;
        while (done < STENCIL) {
            int start = Math.floorMod(first + done, size);
            double[] part = new double[Math.min(STENCIL - done, size - start)];
            System.arraycopy(weights, done, part, 0, part.length);
            pieces.add(new Piece(element + Math.floorDiv(first + done, size), start, part));
            done += part.length;
        }
        return pieces;
    }

    /** What one element adds to the interpolated state. */
    private double[] share(ElementValues excerpt, Image image, Piece x, Piece y, Piece z) {
        double[] share = new double[method.width()];
        for (int k = 0; k < z.weights().length; k++) {
            for (int j = 0; j < y.weights().length; j++) {
                int line = stored(image, 2, z.first() + k) * size + stored(image, 1, y.first() + j);
                for (int i = 0; i < x.weights().length; i++) {
                    int point = line * size + stored(image, 0, x.first() + i);
                    double weight = x.weights()[i] * y.weights()[j] * z.weights()[k];
                    VectorOps.simdAdd(weight, excerpt.values(), point * excerpt.rows(), share, 0, excerpt.rows());
                }
            }
        }
        method.mirror(image.flips(), share, 0, share.length);
        return share;
    }

    private int stored(Image image, int axis, int subcell) {
        return image.mirrors(axis) ? size - 1 - subcell : subcell;
    }
}
