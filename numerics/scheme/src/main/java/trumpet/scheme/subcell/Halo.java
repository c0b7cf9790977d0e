package trumpet.scheme.subcell;

import java.util.Arrays;
import java.util.stream.IntStream;
import trumpet.kernels.Combination;
import trumpet.kernels.Lanes;
import trumpet.scheme.Method;
import trumpet.scheme.Representation;
import trumpet.scheme.basis.Lagrange;
import trumpet.scheme.basis.Shape;
import trumpet.scheme.element.BlockLayout;
import trumpet.scheme.element.PerThread;

/** The subcells of one element with ghost layers on each face. Edges and corners are not filled. */
public final class Halo {
    public static final PerThread<Halo> OWN = new PerThread<>(workspace -> new Halo(workspace.method()));

    private final int depth;
    private final Shape inner;
    private final Shape outer;
    private final int width;
    private final double[] data;
    private final int[] places;
    private final Shape[] slabs = new Shape[3];
    /** By face and by number of known layers: the extrapolation to one layer from those further in. */
    private final Combination[][] continuations;

    Halo(Method method) {
        depth = method.ghostDepth();
        inner = method.shape(Representation.POINTS);
        outer = Shape.cube(inner.x() + 2 * depth, method.dimensions());
        width = method.width();
        data = new double[Lanes.PAD + method.length(outer)];
        int first = Lanes.PAD
                + IntStream.range(0, method.dimensions())
                        .map(axis -> depth * stride(axis))
                        .sum();
        places = IntStream.range(0, inner.points())
                .map(point -> first + inner.within(outer, point) * width)
                .toArray();
        Arrays.setAll(slabs, axis -> inner.with(axis, depth));
        continuations = new Combination[2 * method.dimensions()][depth];
        for (int face = 0; face < continuations.length; face++) {
            int inward = face % 2 == 0 ? stride(face / 2) : -stride(face / 2);
            for (int known = 0; known < depth; known++) {
                int[] steps = IntStream.rangeClosed(1, 2 * known + 1).toArray();
                double[] weights = Lagrange.valueWeights(
                        Arrays.stream(steps).asDoubleStream().toArray(), 0);
                continuations[face][known] = new Combination(
                        weights, Arrays.stream(steps).map(n -> n * inward).toArray());
            }
        }
    }

    double[] data() {
        return data;
    }

    /** Where one of the element's own subcells starts in the data. */
    int place(int point) {
        return places[point];
    }

    /** The distance in the data between neighbours along an axis. */
    int stride(int axis) {
        return outer.stride(axis) * width;
    }

    /** The shape of the ghosts on a face. */
    public Shape slab(int face) {
        return slabs[face / 2];
    }

    public void setInside(double[] state) {
        inner.copy(state, 0, inner, data, places[0], outer, width);
    }

    /** Copies the ghosts of a face out of a grid in which they start at {@code from}. */
    public void setGhosts(int face, double[] in, int from, Shape grid) {
        slab(face).copy(in, from, grid, data, firstGhost(face), outer, width);
    }

    /** Copies the ghosts of a face into blocks. */
    public void getGhosts(int face, BlockLayout slab, double[] blocks, int to) {
        slab.load(data, firstGhost(face), outer, blocks, to);
    }

    private int firstGhost(int face) {
        return places[0] + (face % 2 == 0 ? -depth : inner.x()) * stride(face / 2);
    }

    /**
     * Fills the ghost layers beyond the {@code known} ones, by extrapolating the polynomial of degree 2 × known through
     * the outermost values. At the subcell next to the face, a central difference then equals that of order 2 × known.
     * Without known layers, as at the outer boundary, the ghosts repeat that subcell.
     */
    public void extrapolate(int face, int known) {
        int axis = face / 2;
        for (int layer = known; layer < depth; layer++) {
            int shift = (face % 2 == 0 ? -1 - layer : inner.x() + layer) * stride(axis);
            for (int point = 0; point < places.length; point++) {
                if (inner.index(point, axis) == 0) {
                    continuations[face][known].set(data, places[point] + shift, data, places[point] + shift, width);
                }
            }
        }
    }
}
