package trumpet.scheme.basis;

/** The extent of a grid of points that is stored with x running fastest. */
public record Shape(int x, int y, int z) {
    public static Shape cube(int edge, int dimensions) {
        return new Shape(edge, dimensions > 1 ? edge : 1, dimensions > 2 ? edge : 1);
    }

    public int points() {
        return x * y * z;
    }

    public int extent(int axis) {
        return axis == 0 ? x : axis == 1 ? y : z;
    }

    /** The distance, in points, between neighbours along an axis. */
    public int stride(int axis) {
        return axis == 0 ? 1 : axis == 1 ? x : x * y;
    }

    /** A point's index along an axis. */
    public int index(int point, int axis) {
        return point / stride(axis) % extent(axis);
    }

    public Shape with(int axis, int extent) {
        return new Shape(axis == 0 ? extent : x, axis == 1 ? extent : y, axis == 2 ? extent : z);
    }

    /** Where a point of this grid lies in another grid that has the same first point. */
    public int within(Shape other, int point) {
        return index(point, 0) + other.x * (index(point, 1) + other.y * index(point, 2));
    }

    /** Copies a box of this shape between two grids. {@code from} and {@code to} locate its first point. */
    public void copy(double[] in, int from, Shape inGrid, double[] out, int to, Shape outGrid, int width) {
        for (int k = 0; k < z; k++) {
            for (int j = 0; j < y; j++) {
                System.arraycopy(
                        in,
                        from + (k * inGrid.y + j) * inGrid.x * width,
                        out,
                        to + (k * outGrid.y + j) * outGrid.x * width,
                        x * width);
            }
        }
    }
}
