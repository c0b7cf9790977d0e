package trumpet.scheme.dg;

import java.util.Arrays;
import trumpet.kernels.VectorOps;
import trumpet.scheme.Method;
import trumpet.scheme.Representation;
import trumpet.scheme.basis.Shape;
import trumpet.scheme.basis.TensorMap;
import trumpet.scheme.basis.Transfer;
import trumpet.scheme.element.Element;
import trumpet.scheme.element.FaceRiemannSolver;
import trumpet.scheme.element.Operators;
import trumpet.scheme.element.Prediction;
import trumpet.scheme.element.Projections;
import trumpet.scheme.element.Workspace;
import trumpet.scheme.mesh.Boundary;
import trumpet.scheme.mesh.Domain;

/**
 * One face of an element on the outer boundary. Its face term comes from a Riemann problem against an exterior state e,
 * which is kept at each point of the face. On a fixed face, e keeps its initial value. On a radiative face, the
 * departure δ of e from that value obeys the Sommerfeld condition ∂ₜδ + ∂ᵣδ + (d − 1) δ / 2r = 0. On an outflow face
 * ∂ₜe + ∂ₙe = 0, since simply copying the trace would let incoming waves grow.
 *
 * <p>Both equations are differenced upwind against the value v a quarter of the cell width h inside, and take implicit
 * Euler steps:
 *
 * <pre>
 * ∂ₜe = a (v − e) − b e + f
 * radiative   a = (r/|xₙ|) 4/h,   b = (d − 1)/2r,   f such that ∂ₜe = 0 for the initial data
 * outflow     a = 4/h,            b = f = 0
 * </pre>
 *
 * Here r and the normal coordinate xₙ are measured from the centre of the domain. The Riemann problem takes the mean of
 * e before and after the step.
 */
public final class OuterBoundary {
    /** How far inside the face v is taken, in cell widths. */
    private static final double INSET = 0.25;

    private record Averaging(int face) {}

    private record Inside(Representation representation, int face) {}

    private final Element element;
    private final int face;
    private final Operators operators;
    private final TensorMap inside;
    private final Element.Exterior exterior;
    /** The coefficient a at each point of the face; {@link #decay} has b. Both are empty on a fixed face. */
    private final double[] following;

    private final double[] decay;

    /**
     * If the element has no exterior state for this face yet, that starts as the trace of the well-balancing
     * equilibrium or, without one, of the element's present state.
     */
    public OuterBoundary(Element element, int face, Workspace workspace) {
        this.element = element;
        this.face = face;
        Method method = workspace.method();
        Representation representation = element.representation();
        Shape shape = method.shape(representation);
        operators = Operators.of(method, representation, element.cell().level());
        inside = method.operator(
                new Inside(representation, face),
                TensorMap.class,
                () -> TensorMap.along(
                        face / 2,
                        new double[][] {method.basis(representation).valueWeights(Math.abs(face % 2 - INSET))},
                        shape,
                        method.width()));
        Domain domain = method.domain();
        Shape surface = shape.with(face / 2, 1);
        Boundary boundary = domain.boundaries().get(face);
        following = new double[boundary == Boundary.FIXED ? 0 : surface.points()];
        decay = new double[following.length];
        for (int point = 0; point < following.length; point++) {
            double[] x = element.position(method, surface.within(shape, point));
            x[face / 2] = domain.position(element.cell(), face / 2, face % 2);
            Arrays.setAll(x, axis -> x[axis] - domain.centre(axis));
            double radius = Math.sqrt(x[0] * x[0] + x[1] * x[1] + x[2] * x[2]);
            boolean spherical = boundary == Boundary.RADIATIVE;
            following[point] = (spherical ? radius / Math.abs(x[face / 2]) : 1)
                    / (INSET * domain.cellWidth(element.cell().level(), face / 2));
            decay[point] = spherical ? (domain.dimensions() - 1) / (2 * radius) : 0;
        }
        exterior = element.exteriors().stream()
                .filter(known -> known.face() == face)
                .findFirst()
                .orElseGet(() -> start(workspace));
    }

    private Element.Exterior start(Workspace workspace) {
        int width = workspace.method().width();
        double[] state = new double[inside.outputLength()];
        double[] forcing = new double[following.length * width];
        double[] volume = workspace
                .method()
                .safeguards()
                .equilibrium()
                .map(equilibrium ->
                        Projections.sample(workspace.method(), element.cell(), element.representation(), equilibrium))
                .orElse(element)
                .state()
                .clone();
        workspace.derive(element.cell().level(), volume);
        operators.trace(face).set(volume, 0, state, 0, workspace.scratch());
        double[] inner = new double[state.length];
        inside.set(volume, 0, inner, 0, workspace.scratch());
        if (workspace.method().domain().boundaries().get(face).remembersInitialState()) {
            Arrays.setAll(forcing, n -> following[n / width] * (state[n] - inner[n]) + decay[n / width] * state[n]);
        }
        Element.Exterior started = new Element.Exterior(face, state, forcing);
        element.exteriors().add(started);
        return started;
    }

    /**
     * Advances the exterior state, and adds the lifted face term to {@code state}, the element's predicted state at the
     * end of the step.
     */
    public void apply(Prediction prediction, double[] state, double step, Workspace workspace) {
        int width = workspace.method().width();
        int level = element.cell().level();
        double[] outside = exterior.state();
        double[] mean = workspace.faceBuffer(0);
        double[] own = workspace.faceBuffer(1);
        System.arraycopy(outside, 0, mean, 0, outside.length);
        if (following.length > 0) {
            inside.set(state, 0, own, 0, workspace.scratch());
            for (int point = 0; point < following.length; point++) {
                int at = point * width;
                VectorOps.simdAdd(step * following[point], own, at, outside, at, width);
                VectorOps.simdAdd(step, exterior.forcing(), at, outside, at, width);
                VectorOps.simdScale(
                        1 / (1 + step * (following[point] + decay[point])), outside, at, outside, at, width);
            }
            workspace.derive(level, outside);
            VectorOps.simdAdd(1, outside, 0, mean, 0, outside.length);
            VectorOps.simdScale(0.5, mean, 0, mean, 0, outside.length);
        }
        addTerm(prediction, mean, operators, state, step, workspace);
    }

    /**
     * Adds the face term to the subcell means of a troubled cell, if the face is fixed. On other faces there is none:
     * the ghosts repeat the outermost subcells, which lets waves out.
     */
    public void applyToSubcells(Prediction prediction, double[] means, double step, Workspace workspace) {
        if (following.length == 0) {
            Method method = workspace.method();
            method.operator(
                            new Averaging(face),
                            TensorMap.class,
                            () -> new TensorMap(
                                    method.dimensions(),
                                    method.width(),
                                    axis -> axis == face / 2
                                            ? Transfer.identity(1)
                                            : Transfer.between(
                                                    method.basis(Representation.NODES),
                                                    0,
                                                    1,
                                                    method.basis(Representation.AVERAGES))))
                    .set(exterior.state(), 0, workspace.faceBuffer(0), 0, workspace.scratch());
            addTerm(
                    prediction,
                    workspace.faceBuffer(0),
                    Operators.of(method, Representation.AVERAGES, element.cell().level()),
                    means,
                    step,
                    workspace);
        }
    }

    private void addTerm(
            Prediction prediction, double[] outside, Operators maps, double[] state, double step, Workspace workspace) {
        double[] own = workspace.faceBuffer(1);
        int length = maps.trace(face).outputLength();
        prediction.trace(face, own, 0);
        FaceRiemannSolver solver = workspace.faces();
        solver.solveFrom(
                face,
                workspace.evaluator(element.cell().level()).jump(face / 2, false),
                own,
                0,
                outside,
                0,
                length / workspace.method().width(),
                false);
        VectorOps.simdScale(step, solver.termOf(face), 0, own, 0, length);
        maps.lift(face).add(own, 0, state, 0, workspace.scratch());
    }
}
