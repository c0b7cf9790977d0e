package trumpet.physics.diagnostics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import trumpet.physics.Quantity;
import trumpet.scheme.Method;
import trumpet.scheme.Representation;
import trumpet.scheme.basis.Basis;
import trumpet.scheme.basis.TensorMap;
import trumpet.scheme.element.Element;
import trumpet.scheme.element.Workspace;
import trumpet.scheme.mesh.Cell;
import trumpet.scheme.mesh.Domain;

/** Samples elements for pictures. Slices lie in the plane of constant z through the centre of the domain. */
public final class Tiler {
    /** {@code height} is where a slice cuts the element, or negative for its volume. */
    private record Vertices(Representation representation, boolean smooth, double height) {}

    private final Workspace workspace;
    private final Method method;
    private final List<Quantity> fields;

    public Tiler(Workspace workspace, List<Quantity> fields) {
        this.workspace = workspace;
        this.fields = fields;
        method = workspace.method();
    }

    public List<Tile> slice(List<Element> elements) {
        Domain domain = method.domain();
        List<Tile> tiles = new ArrayList<>();
        for (Element element : elements) {
            double height = method.dimensions() < 3
                    ? 0
                    : 0.5
                                    * domain.cells()[2]
                                    * (double) Cell.scale(element.cell().level())
                            - element.cell().z();
            if (height >= 0 && height < 1) {
                tiles.add(tile(element, height));
            }
        }
        return tiles;
    }

    public List<Tile> volume(List<Element> elements) {
        return elements.stream().map(element -> tile(element, -1)).toList();
    }

    private Tile tile(Element element, double height) {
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
