package trumpet.scheme;

import java.util.Arrays;
import java.util.List;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentMap;
import java.util.function.Supplier;
import trumpet.kernels.Blocks;
import trumpet.kernels.Difference;
import trumpet.kernels.VectorOps;
import trumpet.scheme.basis.AverageBasis;
import trumpet.scheme.basis.Basis;
import trumpet.scheme.basis.CentredFace;
import trumpet.scheme.basis.GaussBasis;
import trumpet.scheme.basis.PointBasis;
import trumpet.scheme.basis.Shape;
import trumpet.scheme.mesh.Agglomeration;
import trumpet.scheme.mesh.Cell;
import trumpet.scheme.mesh.Domain;
import trumpet.scheme.mesh.Mesh;

/** A system on a domain with a choice of schemes, and the bases that follow from it. Threads may share it. */
public final class Method {
    private final EquationSystem system;
    private final Domain domain;
    private final int degree;
    private final int timeOrder;
    private final DgStepping stepping;
    private final SubcellScheme subcellScheme;
    private final Safeguards safeguards;
    private final int sharedLevels;
    private final List<Basis> bases;
    private final Shape[] shapes = new Shape[Representation.values().length];
    private final double[][] signs = new double[8][];
    private final ConcurrentMap<Record, Object> operators = new ConcurrentHashMap<>();

    public Method(
            EquationSystem system,
            Domain domain,
            int degree,
            int timeOrder,
            DgStepping stepping,
            SubcellScheme subcellScheme,
            Safeguards safeguards,
            int sharedLevels) {
        this.sharedLevels = sharedLevels;
        this.timeOrder = timeOrder;
        this.stepping = stepping;
        this.safeguards = safeguards;
        this.system = system;
        this.domain = domain;
        this.degree = degree;
        this.subcellScheme = subcellScheme;
        int subcells = 2 * degree + 1;
        Basis points =
                subcellScheme == SubcellScheme.FD8 ? PointBasis.withFittedEdges(subcells) : new PointBasis(subcells);
        bases = List.of(new GaussBasis(degree + 1), new AverageBasis(subcells), points);
        Arrays.setAll(shapes, n -> Shape.cube(bases.get(n).size(), domain.dimensions()));
        for (int flips = 0; flips < signs.length; flips++) {
            int mirrored = flips;
            signs[flips] = new double[system.width()];
            Arrays.setAll(
                    signs[flips],
                    row -> row < system.rows() && Integer.bitCount(system.parity(row) & mirrored) % 2 == 1 ? -1 : 1);
        }
    }

    public EquationSystem system() {
        return system;
    }

    public Domain domain() {
        return domain;
    }

    public int dimensions() {
        return domain.dimensions();
    }

    /** Whether DG elements are large enough to repay compiling a loop for each shape of operator. */
    public boolean hasLargeElements() {
        return dimensions() == 3;
    }

    public Safeguards safeguards() {
        return safeguards;
    }

    public int degree() {
        return degree;
    }

    /** The order in time of the DG predictor, from 2 to N + 1. */
    public int timeOrder() {
        return timeOrder;
    }

    /** Whether the DG predictor reuses the last step's right-hand side. That needs a vacuum, and elements in blocks. */
    public boolean isTwoStep() {
        return stepping.isTwoStep();
    }

    /** Whether a leaf is evolved as a part of an {@link trumpet.scheme.patch.Agglomerate}. */
    public boolean agglomerates(Mesh mesh, Cell leaf) {
        return stepping == DgStepping.AGGLOMERATED
                && usesBlocks(Representation.NODES)
                && Agglomeration.includes(mesh, leaf);
    }

    public SubcellScheme subcellScheme() {
        return subcellScheme;
    }

    /**
     * Whether elements of this kind are stored in {@link Blocks}, and not point by point. Finite differences always
     * are. DG elements are in 3D at N = 3, where a line of nodes fills a block, unless the limiter or well-balancing is
     * on: those work point by point.
     */
    public boolean usesBlocks(Representation representation) {
        return representation.isSubcell()
                ? representation == Representation.POINTS
                : dimensions() == 3 && degree + 1 == Blocks.POINTS && safeguards.equals(Safeguards.NONE);
    }

    /** The factor σ of the Kreiss-Oliger dissipation at a point, whose rows are {@code stride} apart. */
    public double dissipationSpeed(double[] state, int at, int stride) {
        return subcellScheme.dissipationSpeed(system.dissipationScale(state, at, stride));
    }

    /**
     * Whether faces are treated as black holes need to keep their mass: a {@link CentredFace} between DG and
     * differences, and each level's own damping between levels. The schemes that came before fd8 stay as they were.
     */
    public boolean hasMatchedFaces() {
        return subcellScheme == SubcellScheme.FD8;
    }

    /** The weights of an element's share of the value on a {@link CentredFace}. */
    public double[] faceShare(Representation representation, int side) {
        return CentredFace.share(
                basis(representation), basis(Representation.POINTS).size(), side);
    }

    /** The layers of subcells that the subcell scheme needs beyond a face. */
    public int ghostDepth() {
        return subcellScheme == SubcellScheme.FD8 ? Difference.REACH : 3;
    }

    /** The levels up to this one take the steps of the coarsest level. Each finer one takes three times as many. */
    public int sharedLevels() {
        return sharedLevels;
    }

    /** The steps that a level takes in one step of the coarsest level. */
    public long substeps(int level) {
        return Cell.scale(Math.max(0, level - sharedLevels));
    }

    /** The steps that a level takes in one step of the next coarser level: one or three. */
    public int stepRatio(int level) {
        return level > sharedLevels ? Cell.REFINEMENT : 1;
    }

    /** The doubles that a point occupies. */
    public int width() {
        return signs[0].length;
    }

    public Basis basis(Representation representation) {
        return bases.get(representation.ordinal());
    }

    public Shape shape(Representation representation) {
        return shapes[representation.ordinal()];
    }

    public Representation representation(Mesh mesh, Cell leaf) {
        return mesh.hasSubcells(leaf) ? subcellScheme.representation() : Representation.NODES;
    }

    /** The doubles that points of this shape occupy. */
    public int length(Shape shape) {
        return shape.points() * width();
    }

    /**
     * Negates the rows that are odd under a reflection, in consecutive points. Bit n of {@code flips} mirrors axis n.
     * The order of the points stays as it is.
     */
    public void mirror(int flips, double[] points, int from, int length) {
        if (flips != 0) {
            VectorOps.simdMultiply(signs[flips], points, from, length);
        }
    }

    /** The CFL number of ADER-DG, 2 / ((N + 1)(N + 2)): the largest stable Δt Σᵢ λᵢ/hᵢ. */
    public double courantLimit() {
        return courantLimit(degree);
    }

    public static double courantLimit(int degree) {
        return 2.0 / ((degree + 1) * (degree + 2));
    }

    /** A cache of the matrices and layouts that all threads share: returns the key's, and builds it on first use. */
    public <T> T operator(Record key, Class<T> type, Supplier<T> builder) {
        Object known = operators.get(key);
        if (known == null) {
            known = builder.get();
            operators.putIfAbsent(key, known);
        }
        return type.cast(known);
    }
}
