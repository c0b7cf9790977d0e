package trumpet.physics.diagnostics;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import trumpet.physics.Quantity;
import trumpet.scheme.Method;
import trumpet.scheme.Representation;
import trumpet.scheme.basis.Basis;
import trumpet.scheme.basis.TensorMap;
import trumpet.scheme.element.Element;
import trumpet.scheme.element.Workspace;
import trumpet.scheme.mesh.Cell;

/**
 * The fields of {@code output.fields} as {@link Tile}s: in the whole volume, or in the plane of constant z through the
 * centre of the domain.
 */
final class FieldTiles implements Diagnostic<List<Tile>> {
    /** {@code height} is where a slice cuts the element, from 0 to 1, or negative for its volume. */
    private record Vertices(Representation representation, boolean smooth, double height) {}

    /** In a measurement, a tile's values follow its cell's level and indices, its scheme, its edge and their number. */
    private static final int HEADER = 7;

    private final Method method;
    private final OutputSettings.Pictures pictures;
    private final boolean volume;
    private final List<Quantity> fields;

    private FieldTiles(DiagnosticSetup setup, boolean volume) {
        this.volume = volume;
        method = setup.method();
        pictures = setup.settings().pictures();
        Map<String, Quantity> quantities = setup.model().newQuantities();
        fields = pictures.fields().stream()
                .map(name -> requireNonNull(quantities.get(name)))
                .toList();
    }

    static FieldTiles slices(DiagnosticSetup setup) {
        return new FieldTiles(setup, false);
    }

    static FieldTiles volumes(DiagnosticSetup setup) {
        return new FieldTiles(setup, true);
    }

    @Override
    public boolean isDue(Moment moment) {
        return volume
                ? moment.passes(pictures.volumeEvery())
                : pictures.slices() && moment.isRow() && !moment.isClosing();
    }

    @Override
    public double[] measure(List<Element> elements, Moment moment, Workspace workspace) {
        DoubleStream.Builder tiles = DoubleStream.builder();
        for (Element element : elements) {
            Cell cell = element.cell();
            double height = volume ? -1 : heightOfSlice(cell);
            if (volume || (height >= 0 && height < 1)) {
                Tile tile = tile(element, height, workspace);
                int scheme = tile.scheme().ordinal();
                IntStream.of(cell.level(), cell.x(), cell.y(), cell.z(), scheme, tile.edge(), tile.values().length)
                        .forEach(tiles::add);
                Arrays.stream(tile.values()).forEach(tiles);
            }
        }
        return tiles.build().toArray();
    }

    @Override
    public List<Tile> reduce(List<double[]> measurements) {
        List<Tile> tiles = new ArrayList<>();
        for (double[] patch : measurements) {
            int at = 0;
            while (at < patch.length) {
                int[] header = Arrays.stream(patch, at, at + HEADER)
                        .mapToInt(number -> (int) number)
                        .toArray();
                int end = at + HEADER + header[6];
                tiles.add(new Tile(
                        new Cell(header[0], header[1], header[2], header[3]),
                        Tile.Scheme.values()[header[4]],
                        header[5],
                        Arrays.copyOfRange(patch, at + HEADER, end)));
                at = end;
            }
        }
        return tiles;
    }

    @Override
    public void write(List<Tile> tiles, Moment moment, DiagnosticOutput output) {
        if (volume) {
            output.writeVolume(tiles);
        } else {
            output.writeSlice(tiles);
        }
    }

    /** How far the plane of the slices lies above a cell's lower face, in cell widths. */
    private double heightOfSlice(Cell cell) {
        return method.dimensions() < 3
                ? 0
                : 0.5 * method.domain().cells()[2] * (double) Cell.scale(cell.level()) - cell.z();
    }

    private Tile tile(Element element, double height, Workspace workspace) {
        Element source = element.resolved();
        Basis basis = Interpolation.basis(method, element);
        TensorMap sampling = method.operator(
                new Vertices(source.representation(), !element.isLimited(), height),
                TensorMap.class,
                () -> new TensorMap(
                        method.dimensions(),
                        method.width(),
                        axis -> axis == 2 && height >= 0
                                ? new double[][] {basis.valueWeights(height)}
                                : IntStream.rangeClosed(0, basis.size())
                                        .mapToObj(n -> basis.valueWeights((double) n / basis.size()))
                                        .toArray(double[][]::new)));
        double[] states = new double[sampling.outputLength()];
        sampling.set(source.state(), 0, states, 0, workspace.scratch());
        int vertices = states.length / method.width();
        double[] values = new double[fields.size() * vertices];
        Arrays.setAll(values, n -> fields.get(n / vertices).of(states, n % vertices * method.width()));
        Tile.Scheme scheme = element.isLimited()
                ? Tile.Scheme.LIMITED
                : source.representation().isSubcell() ? Tile.Scheme.SUBCELL_REGION : Tile.Scheme.DG;
        return new Tile(element.cell(), scheme, basis.size() + 1, values);
    }
}
