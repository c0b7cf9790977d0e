package trumpet.ops.output;

import java.util.ArrayList;
import java.util.List;
import trumpet.physics.Quantity;
import trumpet.physics.diagnostics.Tile;
import trumpet.scheme.basis.Shape;
import trumpet.scheme.mesh.Domain;

/** Tiles as one mesh of linear cells over the full domain: quadrilaterals for a slice, hexahedra for a volume. */
final class TileMesh {
    /** The corners of a cell in XDMF's order, as bits of the axes. */
    private static final int[] CORNERS = {0b000, 0b001, 0b011, 0b010, 0b100, 0b101, 0b111, 0b110};

    /** A 1D run is shown as a strip of this share of its length. */
    private static final double STRIP = 0.1;

    final int dimensions;
    /** x, y and z of each vertex. */
    final double[] points;

    final int[] corners;
    final double[][] fields;
    final int[] levels;
    final int[] schemes;
    /** The first and the last vertex of each element. */
    final int[] elements;

    private final Domain domain;
    private final List<String> names;
    private int vertexCount;
    private int cellCount;

    TileMesh(Domain domain, List<String> names, List<Tile> tiles, int dimensions) {
        this.domain = domain;
        this.names = names;
        this.dimensions = dimensions;
        List<Integer> images = domain.symmetry().operations(Math.min(dimensions, domain.dimensions()));
        int vertices = Math.multiplyExact(
                images.size(),
                tiles.stream().mapToInt(tile -> grid(tile.edge()).points()).sum());
        int cells = images.size()
                * tiles.stream().mapToInt(tile -> cells(tile).points()).sum();
        points = new double[Math.multiplyExact(3, vertices)];
        corners = new int[Math.multiplyExact(cells, 1 << dimensions)];
        fields = new double[names.size()][vertices];
        levels = new int[cells];
        schemes = new int[cells];
        elements = new int[2 * images.size() * tiles.size()];
        for (int n = 0; n < elements.length / 2; n++) {
            elements[2 * n] = vertexCount;
            addCells(tiles.get(n % tiles.size()));
            addVertices(tiles.get(n % tiles.size()), images.get(n / tiles.size()));
            elements[2 * n + 1] = vertexCount - 1;
        }
    }

    /**
     * Splits the tiles into consecutive groups, so that the mesh of each has no array larger than {@code mostBytes}.
     */
    static List<List<Tile>> pieces(Domain domain, List<Tile> tiles, int dimensions, long mostBytes) {
        int images = domain.symmetry()
                .operations(Math.min(dimensions, domain.dimensions()))
                .size();
        List<List<Tile>> pieces = new ArrayList<>();
        int first = 0;
        double bytes = 0;
        for (int n = 0; n < tiles.size(); n++) {
            int edge = tiles.get(n).edge();
            double points = 3 * Double.BYTES * Math.pow(edge, dimensions);
            double corners = Integer.BYTES * Math.pow(2 * (edge - 1), dimensions);
            double own = images * Math.max(points, corners);
            if (n > first && bytes + own > mostBytes) {
                pieces.add(tiles.subList(first, n));
                first = n;
                bytes = 0;
            }
            bytes += own;
        }
        pieces.add(tiles.subList(first, tiles.size()));
        return pieces;
    }

    private Shape grid(int edge) {
        return domain.dimensions() == 1 ? new Shape(edge, 2, 1) : Shape.cube(edge, dimensions);
    }

    private Shape cells(Tile tile) {
        return Shape.cube(tile.edge() - 1, Math.min(dimensions, domain.dimensions()));
    }

    private void addCells(Tile tile) {
        Shape grid = grid(tile.edge());
        Shape cells = cells(tile);
        for (int cell = 0; cell < cells.points(); cell++) {
            for (int n = 0; n < 1 << dimensions; n++) {
                int offset =
                        (CORNERS[n] & 1) + (CORNERS[n] >> 1 & 1) * grid.stride(1) + (CORNERS[n] >> 2) * grid.stride(2);
                corners[(cellCount << dimensions) + n] = vertexCount + cells.within(grid, cell) + offset;
            }
            levels[cellCount] = tile.cell().level();
            schemes[cellCount++] = tile.scheme().ordinal();
        }
    }

    /** The vertices of a mirror image are taken in reverse, so that its cells keep their orientation. */
    private void addVertices(Tile tile, int flips) {
        Shape grid = grid(tile.edge());
        int stored = tile.values().length / names.size();
        int[] signs = names.stream()
                .mapToInt(name -> Integer.bitCount(Quantity.parity(name) & flips) % 2 == 0 ? 1 : -1)
                .toArray();
        for (int vertex = 0; vertex < grid.points(); vertex++) {
            double[] position = {
                0, STRIP * (domain.upper()[0] - domain.lower()[0]) * (grid.index(vertex, 1) - 0.5), domain.centre(2)
            };
            int source = 0;
            for (int axis = 0; axis < Math.min(dimensions, domain.dimensions()); axis++) {
                int index = (flips >> axis & 1) == 1
                        ? tile.edge() - 1 - grid.index(vertex, axis)
                        : grid.index(vertex, axis);
                position[axis] = domain.position(tile.cell(), axis, index / (tile.edge() - 1.0));
                source += index * grid.stride(axis);
            }
            System.arraycopy(domain.mirrored(position, flips), 0, points, 3 * vertexCount, 3);
            for (int field = 0; field < fields.length; field++) {
                fields[field][vertexCount] = signs[field] * tile.values()[field * stored + source];
            }
            vertexCount++;
        }
    }
}
