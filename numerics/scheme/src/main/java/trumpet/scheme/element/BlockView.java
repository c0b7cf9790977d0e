package trumpet.scheme.element;

/**
 * Where a box of points lies in an array of {@link trumpet.kernels.Blocks}. The blocks of a line along x follow each
 * other.
 *
 * @param shift the place of a line's first point within its first block
 */
public record BlockView(double[] data, int first, int yStride, int zStride, int shift) {
    /** Where a line starts. */
    public int line(int y, int z) {
        return first + y * yStride + z * zStride;
    }
}
