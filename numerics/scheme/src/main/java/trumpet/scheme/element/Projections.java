package trumpet.scheme.element;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import trumpet.kernels.VectorOps;
import trumpet.scheme.Method;
import trumpet.scheme.Representation;
import trumpet.scheme.basis.AverageBasis;
import trumpet.scheme.basis.Basis;
import trumpet.scheme.basis.Quadrature;
import trumpet.scheme.basis.Shape;
import trumpet.scheme.basis.TensorMap;
import trumpet.scheme.basis.Transfer;
import trumpet.scheme.mesh.Cell;

/** Makes elements: from a function of position, or from the elements of another mesh. */
public final class Projections {
    /** A state given everywhere. */
    public interface StateFunction {
        /** Writes the variables at a position into an array of zeros. */
        void evaluate(double[] position, double[] state);
    }

    /**
     * The key of a projection, in thirds of the target's width: the source is {@code size} wide, and its lower corner
     * is at (x, y, z). A source that is not {@code smooth} is constant in each subcell.
     */
    private record Move(Representation source, Representation target, boolean smooth, int size, int x, int y, int z) {}

    private Projections() {}

    public static Element sample(Method method, Cell cell, Representation representation, StateFunction function) {
        Basis basis = method.basis(representation);
        Shape shape = method.shape(representation);
        Quadrature[] rules =
                IntStream.range(0, basis.size()).mapToObj(basis::sample).toArray(Quadrature[]::new);
        Shape rule = Shape.cube(rules[0].size(), method.dimensions());
        int width = method.width();
        double[] state = new double[method.length(shape)];
        double[] position = new double[3];
        double[] value = new double[width];
        for (int point = 0; point < shape.points(); point++) {
            for (int q = 0; q < rule.points(); q++) {
                double weight = 1;
                for (int axis = 0; axis < method.dimensions(); axis++) {
                    Quadrature line = rules[shape.index(point, axis)];
                    position[axis] = method.domain().position(cell, axis, line.points()[rule.index(q, axis)]);
                    weight *= line.weights()[rule.index(q, axis)];
                }
                Arrays.fill(value, 0);
                function.evaluate(position, value);
                VectorOps.simdAdd(weight, value, 0, state, point * width, width);
            }
        }
        return new Element(cell, representation, state);
    }

    /**
     * The element of a cell of a new mesh, from the old elements that cover it: the same cell, an ancestor, or its
     * children. Polynomials come from the L2 projection and subcell means from averaging, so that the integral is kept.
     * Point values are interpolated. If a source is limited, so is a new DG element.
     */
    public static Element transfer(
            Workspace workspace, Cell cell, Representation representation, List<Element> sources) {
        Element first = sources.get(0);
        if (first.cell().equals(cell) && first.representation() == representation) {
            return first;
        }
        if (first.cell().level() < cell.level() - 1) {
            return transfer(
                    workspace,
                    cell,
                    representation,
                    List.of(transfer(workspace, cell.parent(), first.representation(), sources)));
        }
        if (sources.stream().anyMatch(Element::isLimited)) {
            double[] means = combine(workspace, cell, Representation.AVERAGES, sources);
            return representation == Representation.NODES
                    ? limited(workspace, cell, means)
                    : new Element(cell, representation, means);
        }
        return new Element(cell, representation, combine(workspace, cell, representation, sources));
    }

    /** A limited DG element: it has these subcell means as its true state, and a polynomial fitted to them. */
    public static Element limited(Workspace workspace, Cell cell, double[] means) {
        Element element = new Element(
                cell,
                Representation.NODES,
                combine(
                        workspace,
                        cell,
                        Representation.NODES,
                        List.of(new Element(cell, Representation.AVERAGES, means))));
        element.limit(means);
        return element;
    }

    /** From an element's nodes to its subcell means by averaging, or back by least squares. */
    public static TensorMap conversion(Method method, Representation source, Representation target) {
        return map(method, new Move(source, target, true, Cell.REFINEMENT, 0, 0, 0));
    }

    private static double[] combine(
            Workspace workspace, Cell cell, Representation representation, List<Element> sources) {
        Method method = workspace.method();
        double[] state = new double[method.length(method.shape(representation))];
        for (Element source : sources) {
            int size = (int) Cell.scale(1 + cell.level() - source.cell().level());
            IntUnaryOperator start = axis -> size * source.cell().index(axis) - Cell.REFINEMENT * cell.index(axis);
            Move move = new Move(
                    source.resolved().representation(),
                    representation,
                    !source.isLimited(),
                    size,
                    start.applyAsInt(0),
                    start.applyAsInt(1),
                    start.applyAsInt(2));
            map(method, move).add(source.resolved().state(), 0, state, 0, workspace.scratch());
        }
        return state;
    }

    private static TensorMap map(Method method, Move move) {
        Basis source = move.smooth()
                ? method.basis(move.source())
                : new AverageBasis(method.basis(move.source()).size(), false);
        int[] starts = {move.x(), move.y(), move.z()};
        return method.operator(
                move,
                TensorMap.class,
                () -> new TensorMap(
                        method.dimensions(),
                        method.width(),
                        axis -> Transfer.between(
                                source, starts[axis] / 3.0, move.size() / 3.0, method.basis(move.target()))));
    }
}
