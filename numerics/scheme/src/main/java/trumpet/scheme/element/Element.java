package trumpet.scheme.element;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import trumpet.scheme.Method;
import trumpet.scheme.Representation;
import trumpet.scheme.basis.Basis;
import trumpet.scheme.basis.Shape;
import trumpet.scheme.mesh.Cell;

/** Everything that one leaf carries from step to step. Its arrays hold points of {@link Method#width} doubles each. */
public final class Element {
    /** The rates at the start of an earlier step, and that step's length. */
    public record Past(double[] rates, double step) {}

    /** The state beyond an open face, and the constant that keeps the initial state at rest there. */
    public record Exterior(int face, double[] state, double[] forcing) {}

    private final Cell cell;
    private final Representation representation;
    private final List<Past> history = new ArrayList<>(0);
    private final List<Exterior> exteriors = new ArrayList<>(0);
    private double[] state;
    private @Nullable Element limited;
    private @Nullable SubcellGrid grid;

    public Element(Cell cell, Representation representation, double[] state) {
        this.cell = cell;
        this.representation = representation;
        this.state = state;
    }

    public Cell cell() {
        return cell;
    }

    public Representation representation() {
        return representation;
    }

    public double[] state() {
        return state;
    }

    /** The multistep scheme's memory, newest first. */
    public List<Past> history() {
        return history;
    }

    public List<Exterior> exteriors() {
        return exteriors;
    }

    /** The working copy that fd8 evolves. It is made on first use, and outlasts a change of the mesh. */
    public SubcellGrid grid(Method method) {
        if (grid == null) {
            grid = new SubcellGrid(method, this);
        }
        return grid;
    }

    public boolean isLimited() {
        return limited != null;
    }

    /**
     * The element as it is best known: while the limiter holds it, its subcell means, to which the polynomial is
     * fitted.
     */
    public Element resolved() {
        return limited == null ? this : limited;
    }

    public void limit(double[] means) {
        limited = new Element(cell, Representation.AVERAGES, means);
    }

    public void release() {
        limited = null;
    }

    /** Takes over a new state array and returns the old one. */
    public double[] replaceState(double[] next) {
        double[] old = state;
        state = next;
        return old;
    }

    /** The position of one of the element's points. */
    public double[] position(Method method, int point) {
        Basis basis = method.basis(representation);
        Shape shape = method.shape(representation);
        double[] position = new double[3];
        Arrays.setAll(position, axis -> method.domain().position(cell, axis, basis.position(shape.index(point, axis))));
        return position;
    }
}
