package trumpet.ops.output;

import io.jhdf.api.WritableGroup;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import trumpet.actors.storage.Disk;
import trumpet.evolution.Problem;
import trumpet.evolution.RunState;
import trumpet.physics.diagnostics.Tile;

/**
 * Slices and volumes as HDF5, each with its XDMF description. Datasets are flat, because jHDF writes arrays of many
 * short rows very slowly.
 */
final class FieldFiles {
    /** jHDF counts the bytes of a dataset in an int. */
    private static final long LARGEST_DATASET = Integer.MAX_VALUE;

    private final long largestDataset;
    private final Path directory;
    private final Problem problem;
    private final String kind;
    private final int dimensions;
    private final XdmfIndex index;

    FieldFiles(Path directory, Problem problem, String kind, int dimensions) {
        this(directory, problem, kind, dimensions, LARGEST_DATASET);
    }

    FieldFiles(Path directory, Problem problem, String kind, int dimensions, long largestDataset) {
        this.largestDataset = largestDataset;
        this.directory = directory;
        this.problem = problem;
        this.kind = kind;
        this.dimensions = dimensions;
        index = new XdmfIndex(directory, kind);
    }

    /** Makes the index list the snapshots that are there. */
    void reindex() throws IOException {
        index.cutBack();
    }

    /** A snapshot that is too large for one HDF5 file takes several, which its description joins. */
    void write(RunState state, List<Tile> tiles) throws IOException {
        String step = String.format(Locale.ROOT, "_step%08d", state.step());
        List<List<Tile>> pieces = TileMesh.pieces(problem.domain(), tiles, dimensions, largestDataset);
        StringBuilder all = new StringBuilder();
        for (int n = 0; n < pieces.size(); n++) {
            all.append(writePiece(kind + (n == 0 ? "" : "_piece" + n) + step, state, pieces.get(n)));
        }
        String grid = pieces.size() == 1
                ? all.toString()
                : "<Grid Name=\"" + kind + "\" GridType=\"Collection\" CollectionType=\"Spatial\"><Time Value=\""
                        + state.time() + "\"/>\n" + all + "</Grid>\n";
        index.add(kind + step, grid);
    }

    /** Writes one HDF5 file, and returns its XDMF description. */
    private String writePiece(String name, RunState state, List<Tile> tiles) throws IOException {
        List<String> names = problem.output().pictures().fields();
        TileMesh tileMesh = new TileMesh(problem.domain(), names, tiles, dimensions);
        Hdf5.replace(Disk.directory(directory).resolve(name + ".h5"), file -> {
            file.putAttribute("time", state.time());
            file.putDataset("points", tileMesh.points);
            file.putDataset("cells", tileMesh.corners);
            file.putDataset("elements", tileMesh.elements);
            file.putDataset("level", tileMesh.levels);
            file.putDataset("limiter", tileMesh.schemes);
            WritableGroup group = file.putGroup("fields");
            IntStream.range(0, names.size()).forEach(n -> group.putDataset(names.get(n), tileMesh.fields[n]));
        });
        return grid(name, state.time(), tileMesh, names);
    }

    private String grid(String name, double time, TileMesh tileMesh, List<String> fields) {
        int cells = tileMesh.levels.length;
        StringBuilder grid = new StringBuilder(
                        "<Grid Name=\"" + kind + "\" GridType=\"Uniform\"><Time Value=\"" + time + "\"/>\n")
                .append("<Topology TopologyType=\"")
                .append(dimensions == 2 ? "Quadrilateral" : "Hexahedron")
                .append("\" NumberOfElements=\"")
                .append(cells)
                .append("\">")
                .append(item(name, "cells", tileMesh.corners.length, false))
                .append("</Topology>\n<Geometry GeometryType=\"XYZ\">")
                .append(item(name, "points", tileMesh.points.length, true))
                .append("</Geometry>\n");
        fields.forEach(field ->
                grid.append(attribute(field, "Node", item(name, "fields/" + field, tileMesh.points.length / 3, true))));
        Stream.of("level", "limiter")
                .forEach(field -> grid.append(attribute(field, "Cell", item(name, field, cells, false))));
        return grid.append("</Grid>\n").toString();
    }

    private static String attribute(String name, String centre, String item) {
        return "<Attribute Name=\"" + name + "\" Center=\"" + centre + "\">" + item + "</Attribute>\n";
    }

    private static String item(String file, String dataset, int length, boolean real) {
        String type = real ? "NumberType=\"Float\" Precision=\"8\"" : "NumberType=\"Int\" Precision=\"4\"";
        return "<DataItem Format=\"HDF\" Dimensions=\"" + length + "\" " + type + ">" + file + ".h5:/" + dataset
                + "</DataItem>";
    }
}
