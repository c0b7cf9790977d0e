package trumpet.physics.comparison;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import trumpet.kernels.Lanes;
import trumpet.kernels.VectorOps;
import trumpet.scheme.EquationSystem;
import trumpet.scheme.basis.Shape;
import trumpet.scheme.element.Projections;

/** The layout of a three-dimensional grid with ghost layers. Points are stored as in an element. */
final class Grid {
    /** As many as seventh-order reconstruction needs at the first ghost. */
    static final int GHOSTS = 4;

    /** Work on the points of one line along x, the first of which is at {@code at}. */
    interface LineTask {
        void run(int y, int z, int at);
    }

    final List<Axis> axes;
    final int width;

    private final Shape outer;
    private final double[][] signs = new double[3][];
    private final double[][] spacings = new double[3][];

    Grid(List<Axis> axes, EquationSystem system) {
        this.axes = axes;
        width = system.width();
        outer = new Shape(points(0) + 2 * GHOSTS, points(1) + 2 * GHOSTS, points(2) + 2 * GHOSTS);
        Arrays.setAll(
                signs,
                axis -> IntStream.range(0, width)
                        .mapToDouble(row -> row < system.rows() && (system.parity(row) >> axis & 1) == 1 ? -1 : 1)
                        .toArray());
        Arrays.setAll(
                spacings,
                axis -> IntStream.range(0, points(axis))
                        .mapToDouble(axes.get(axis)::spacing)
                        .toArray());
    }

    int points(int axis) {
        return axes.get(axis).points();
    }

    double spacing(int axis, int index) {
        return spacings[axis][index];
    }

    /** The distance in an array between neighbours along an axis. */
    int stride(int axis) {
        return outer.stride(axis) * width;
    }

    int place(int x, int y, int z) {
        return Lanes.PAD + (x + GHOSTS) * stride(0) + (y + GHOSTS) * stride(1) + (z + GHOSTS) * stride(2);
    }

    double[] position(int x, int y, int z) {
        return new double[] {
            axes.get(0).position(x), axes.get(1).position(y), axes.get(2).position(z)
        };
    }

    double[] newArray() {
        return new double[Lanes.PAD + outer.points() * width];
    }

    /** The function at every point and every ghost. */
    double[] sample(Projections.StateFunction function) {
        double[] data = newArray();
        for (int point = 0; point < outer.points(); point++) {
            double[] state = new double[width];
            function.evaluate(
                    position(
                            outer.index(point, 0) - GHOSTS,
                            outer.index(point, 1) - GHOSTS,
                            outer.index(point, 2) - GHOSTS),
                    state);
            System.arraycopy(state, 0, data, Lanes.PAD + point * width, width);
        }
        return data;
    }

    void forEachLine(LineTask task) {
        for (int z = 0; z < points(2); z++) {
            for (int y = 0; y < points(1); y++) {
                task.run(y, z, place(0, y, z));
            }
        }
    }

    /** Fills the ghosts on the faces. No stencil reaches edges or corners. */
    void fillGhosts(double[] data) {
        forEachLine((y, z, at) -> {
            fillAlong(0, data, at, width);
            if (y == 0) {
                fillAlong(1, data, at, points(0) * width);
            }
            if (z == 0) {
                fillAlong(2, data, at, points(0) * width);
            }
        });
    }

    private void fillAlong(int axis, double[] data, int first, int length) {
        for (int n = 0; n < 2 * GHOSTS; n++) {
            int ghost = n < GHOSTS ? -1 - n : points(axis) + n - GHOSTS;
            int source = axes.get(axis).source(ghost);
            if (source >= 0) {
                System.arraycopy(data, first + source * stride(axis), data, first + ghost * stride(axis), length);
                if (axes.get(axis).mirrors()) {
                    VectorOps.simdMultiply(signs[axis], data, first + ghost * stride(axis), length);
                }
            }
        }
    }
}
