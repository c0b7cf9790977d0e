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

/**
 * Everything that one leaf cell carries from step to step. Its arrays are stored point by point, with
 * {@link Method#width} doubles each. Once a stepper has moved the element into {@link #blocks}, {@link #state} and
 * {@link #history} return copies, and writing to those does not change the element.
 */
public final class Element {
    /** The RHS that an earlier step evaluated, and that step's length. Multistep methods need them. */
    public record Past(double[] rhs, double step) {}

    /**
     * The exterior state on a face of the outer boundary, and the constant forcing that keeps it at rest for the
     * initial data; see {@link trumpet.scheme.dg.OuterBoundary}.
     */
    public record Exterior(int face, double[] state, double[] forcing) {}

    private static final double[] NONE = {};

    private final Cell cell;
    private final Representation representation;
    private final List<Past> history = new ArrayList<>(0);
    private final List<Exterior> exteriors = new ArrayList<>(0);
    private double[] state;
    private @Nullable Element limited;
    private @Nullable BlockState blocks;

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
        return blocks == null ? state : copyOfState(blocks);
    }

    /** While the mesh changes, several threads may read one element. */
    private synchronized double[] copyOfState(BlockState held) {
        if (state.length == 0) {
            state = new double[held.layout.pointLength()];
            writeState(state, 0);
        }
        return state;
    }

    /** Writes the state point by point, without keeping a copy. */
    public void writeState(double[] out, int to) {
        if (blocks == null) {
            System.arraycopy(state, 0, out, to, state.length);
        } else {
            blocks.layout.store(blocks.memory, blocks.start(), out, to);
        }
    }

    /** The earlier steps that a multistep method needs, newest first. */
    public List<Past> history() {
        return blocks == null ? history : blocks.history(blocks.layout.pointLength());
    }

    public List<Exterior> exteriors() {
        return exteriors;
    }

    public boolean isInBlocks() {
        return blocks != null;
    }

    /** The state in blocks. They are made on first use, and outlast a change of the mesh. */
    public BlockState blocks(Method method) {
        if (blocks == null) {
            blocks = representation.isSubcell()
                    ? new SubcellGrid(method, this)
                    : method.isTwoStep() ? new TwoStepState(method, this) : new BlockState(method, this, 1);
            history.clear();
        }
        return blocks;
    }

    public SubcellGrid grid(Method method) {
        return (SubcellGrid) blocks(method);
    }

    /** Forgets the point-by-point copy of the state. Call it when the blocks change. */
    public void dropCopy() {
        state = NONE;
    }

    /** Whether it is a DG element that was troubled in its last step, and so has subcell means as its true state. */
    public boolean isLimited() {
        return limited != null;
    }

    /**
     * The true state: the subcell means if the element {@link #isLimited}, and otherwise the element itself. The
     * polynomial of a limited element is only a fit to those means.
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
