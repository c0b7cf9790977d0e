package trumpet.evolution;

import java.util.stream.IntStream;
import trumpet.kernels.Lanes;
import trumpet.physics.GaugeSettings;
import trumpet.scheme.Method;
import trumpet.scheme.dg.Predictor;
import trumpet.scheme.mesh.Domain;
import trumpet.scheme.mesh.Mesh;
import trumpet.scheme.mesh.Patch;

/** What a mesh will cost, from the sizes of its arrays and the measured costs in docs/performance.md. */
public record CostEstimate(Problem problem, Method method, Mesh mesh) {
    /** Seconds of one core for one evaluation of the right-hand side at a DG node. */
    private static final double SECONDS_PER_EVALUATION = 1.2e-6 / Lanes.COUNT;

    /** Faces, copies and the algebraic constraints, in evaluations at each node. */
    private static final double OTHER_WORK = 2.5;

    /** One step of an agglomerate, and its way to and from its elements in a coarse step, in evaluations at a node. */
    private static final double AGGLOMERATE_STEP = 1600;

    private static final double AGGLOMERATE_TRANSFER = 1500;

    /** The JVM, the kernels and the work space of the threads. */
    private static final double BASE_BYTES = 2e8;

    public CostEstimate(Problem problem, Mesh mesh) {
        this(problem, problem.method(), mesh);
    }

    /** The state, and two buffers for each face that an element has, on average, on the surface of its patch. */
    private static double bytesPerElement(Problem problem) {
        int nodes = problem.degree() + 1;
        double states = (problem.timing().stepping().isTwoStep() ? 2 : 1) + 4.0 / nodes;
        // The limiter keeps the old state and every trace; well-balancing a second patch, the equilibrium and its
        // error.
        double limiter = problem.safeguards().limiterTolerance().isPresent() ? 1 + 4.0 / nodes : 0;
        double balance = problem.safeguards().equilibrium().isPresent() ? states + 2 : 0;
        return 1500
                + Double.BYTES
                        * problem.model().width()
                        * Math.pow(nodes, problem.domain().dimensions())
                        * (states + limiter + balance);
    }

    /** No mesh with more elements fits into this much memory. */
    public static long mostElements(Problem problem, double bytes) {
        return (long) (bytes / bytesPerElement(problem));
    }

    public double bytes() {
        // A subcell element adds its history, and ghosts for the same faces.
        int subcells = 2 * problem.degree() + 1;
        double subcellBytes = Double.BYTES
                * problem.model().width()
                * Math.pow(subcells, problem.domain().dimensions())
                * (3 + 4.0 * method.ghostDepth() / subcells);
        return BASE_BYTES
                + (double) mesh.leaves().count() * bytesPerElement(problem)
                + mesh.plan().subcells().size() * subcellBytes;
    }

    /** A patch's work in one coarse step, in evaluations at a DG node. */
    public double cost(Patch patch) {
        long steps = method.substeps(patch.level());
        if (method.agglomerates(mesh, patch.cells().get(0))) {
            return steps * AGGLOMERATE_STEP + AGGLOMERATE_TRANSFER;
        }
        int degree = problem.degree();
        int dimensions = problem.domain().dimensions();
        double polynomial = (evaluations() + OTHER_WORK) * Math.pow(degree + 1, dimensions);
        double subcells = Math.pow(2 * degree + 1, dimensions)
                * switch (problem.subcellScheme()) {
                    case FD8 -> 3.2;
                    case FD5 -> 2.9;
                    case WENO3, TVD -> 22;
                };
        return patch.cells().stream()
                        .mapToDouble(cell -> mesh.hasSubcells(cell) ? subcells : polynomial)
                        .sum()
                * steps;
    }

    private int evaluations() {
        return problem.timing().stepping().isTwoStep()
                ? 1
                : Predictor.evaluations(problem.timing().order());
    }

    /** The length of a coarse step. Finite differences near a hole step as if its shift added 0.27 to the speeds. */
    public double coarseStep() {
        GaugeSettings gauge = problem.model().gauge();
        double speed =
                Math.max(gauge.flatSpaceSpeed(), mesh.plan().subcells().isEmpty() ? 1 : gauge.shiftSpeed() + 0.27);
        double step =
                flatStep(problem.domain(), problem.degree(), problem.timing().sharedLevels()) * Math.sqrt(2) / speed;
        return problem.timing().safety() * step;
    }

    /** A level's longest stable step in flat space, at the wave speed √2 of 1+log slicing. */
    public static double flatStep(Domain domain, int degree, int level) {
        return Method.courantLimit(degree)
                / IntStream.range(0, domain.dimensions())
                        .mapToDouble(axis -> Math.sqrt(2) / domain.cellWidth(level, axis))
                        .sum();
    }

    /** What a run spends besides its steps, most of it in the JIT compiler. The figure for 3D is the measured one. */
    public double coreSecondsToStart() {
        return problem.domain().dimensions() == 3 ? 35 : 5;
    }

    public double coreSecondsPerUnitTime() {
        return (problem.model().hasMatter() ? 1.5 : 1)
                / coarseStep()
                * mesh.patches().stream().mapToDouble(this::cost).sum()
                * SECONDS_PER_EVALUATION;
    }
}
