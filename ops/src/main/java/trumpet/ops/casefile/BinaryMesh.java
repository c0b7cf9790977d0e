package trumpet.ops.casefile;

import com.typesafe.config.Config;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import trumpet.physics.holes.Resolution;
import trumpet.physics.initialdata.Binary;
import trumpet.physics.math.Vectors;
import trumpet.scheme.mesh.Cell;
import trumpet.scheme.mesh.Region;

/**
 * The mesh of a binary, from {@code mesh.resolution}. Each hole has subcells on a finest level of its own, inside
 * levels that each reach about three times as far. The levels fit whatever box and coarsest cells the user has given.
 */
final class BinaryMesh {
    private static final double MEDIUM = 14;

    /** The named resolutions: subcells per mass of a hole whose spin is 0.5. */
    private static final Map<String, Double> NAMED =
            Map.of("low", 11.0, "medium", MEDIUM, "high", 18.0, "auto", MEDIUM);

    /** The radius of the subcells, in masses of the hole. Its horizon settles at about 1.3. */
    private static final double SUBCELL_RADIUS = 1.5;

    /**
     * How far the finest level reaches beyond the subcells, in masses of the hole. Coarser cells that lie nearer drag a
     * moving hole; docs/gw150914.md has the measurements.
     */
    private static final double FINEST_MARGIN = 7.0 / 3;

    /** How many times further the next level reaches. */
    private static final double SECOND_REACH = 2.2;

    /** The separation at which the merged hole's subcells appear, shortly before the common horizon does. */
    private static final double MERGER_SEPARATION = 2.2;

    /** The radii of the merged hole's two finest levels. It hardly moves, but a nearer second level drains its spin. */
    private static final double[] REMNANT_REACHES = {2.1, 5.9};

    /** The least radius of the merged hole's subcells; docs/method.md has the measurement. */
    private static final double REMNANT_RADIUS = 1.1;

    /** How many cells from the merged hole DG elements are accurate enough to take over. */
    private static final double REMNANT_CELLS = 5;

    /** The largest spacing of nodes in the wave zone, times the resolution: 11 nodes a ringdown wavelength at `low`. */
    private static final double WAVE_SPACING = 11;

    /** The phase that a wave may span between nodes before the wave zone is refined for it. */
    private static final double PHASE_PER_NODE = 0.43;

    private static final int MOST_CELLS = 16;

    private final Binary binary;
    private final int degree;
    /** The subcells per mass, before any allowance for spin. */
    private final double resolution;
    /** The cell width that each hole needs. */
    private final double[] widths = new double[2];

    private final int[] cells;
    private final Region.Box box;

    /** Unless the user has placed it, the boundary is at least {@code reach} from the origin. */
    BinaryMesh(Config given, Setting root, Binary binary, double reach) {
        this.binary = binary;
        degree = root.get("mesh.degree").integer(1, 9);
        Setting setting = root.get("mesh.resolution");
        boolean named = Character.isLetter((setting.text() + "a").charAt(0));
        resolution = named ? setting.choice(NAMED) : setting.number(n -> n >= 2 && n <= 200, "from 2 to 200");
        Arrays.setAll(widths, hole -> {
            double allowance = named ? Resolution.allowanceFor(Vectors.norm(binary.spin(hole))) : 1;
            return (2 * degree + 1) * binary.mass(hole) / (resolution * allowance);
        });
        boolean hasBox = given.hasPath("mesh.lower") || given.hasPath("mesh.upper");
        int[] givenCells = given.hasPath("mesh.cells")
                ? root.get("mesh.cells").list(3, 3).stream()
                        .mapToInt(count -> count.integer(1, 1_000_000))
                        .toArray()
                : null;
        Region.Box wanted = hasBox ? givenBox(given, root) : cube(new double[] {reach, reach, reach});
        double[] extents = Vectors.plus(wanted.to(), -1, wanted.from());
        int most = givenCells == null
                ? MOST_CELLS
                : Arrays.stream(givenCells).min().orElseThrow();
        double width = Math.min(widths[0], widths[1]);
        while (most * width < Arrays.stream(extents).max().orElseThrow()) {
            width *= Cell.REFINEMENT;
        }
        double coarsest = width;
        cells = givenCells != null
                ? givenCells
                : Arrays.stream(extents)
                        .mapToInt(extent -> 2 * (int) Math.max(1, Math.ceil(extent / (2 * coarsest) - 1e-9)))
                        .toArray();
        box = hasBox
                ? wanted
                : cube(Arrays.stream(cells).mapToDouble(n -> n * coarsest / 2).toArray());
    }

    /** A corner that is left out lies opposite the other. */
    private static Region.Box givenBox(Config given, Setting root) {
        double[] lower = root.get("mesh.lower").vector(3);
        double[] upper = root.get("mesh.upper").vector(3);
        return new Region.Box(
                given.hasPath("mesh.lower") ? lower : Vectors.scaled(upper, -1),
                given.hasPath("mesh.upper") ? upper : Vectors.scaled(lower, -1));
    }

    private static Region.Box cube(double[] corner) {
        return new Region.Box(Vectors.scaled(corner, -1), corner);
    }

    Region.Box box() {
        return box;
    }

    /** The keys of the mesh, for waves out to the given radius. */
    Map<String, Object> keys(double lastSphere) {
        List<Map<String, Object>> refine = new ArrayList<>();
        List<Map<String, Object>> subcells = new ArrayList<>();
        int waveLevel = level((degree + 1) * Math.min(WAVE_SPACING / resolution, 1.35));
        for (int level = 1; level <= waveLevel && lastSphere > 0; level++) {
            refine.add(waveZone(level, waveLevel, lastSphere));
        }
        for (int hole = 0; hole < 2; hole++) {
            int finest = level(widths[hole]);
            double radius = SUBCELL_RADIUS * binary.mass(hole);
            subcells.add(Map.of("around-punctures", rounded(radius), "puncture", hole + 1));
            for (int level = Math.max(1, Math.min(waveLevel, finest)); level <= finest; level++) {
                double reach = reach(binary.mass(hole), resolution * width(finest) / (2 * degree + 1), finest - level);
                refine.add(aroundHole(hole, level, reach));
            }
        }
        int remnantLevel = Math.min(level(widths[0]), level(widths[1]));
        subcells.add(Map.of("around-punctures", remnantSubcells(remnantLevel), "when-closer-than", MERGER_SEPARATION));
        for (int level = Math.max(1, remnantLevel - 1); level <= remnantLevel; level++) {
            double radius = REMNANT_REACHES[remnantLevel - level];
            refine.add(Map.of("level", level, "around-punctures", radius, "when-closer-than", MERGER_SEPARATION));
        }
        return Map.of(
                "mesh.cells", Arrays.stream(cells).boxed().toList(),
                "mesh.lower", Arrays.stream(box.from()).boxed().toList(),
                "mesh.upper", Arrays.stream(box.to()).boxed().toList(),
                "mesh.refine", refine.stream().distinct().toList(),
                "subcells.regions", subcells);
    }

    /**
     * The radius of the merged hole's subcells. Its cells were chosen for a lighter hole, so the cheaper DG elements
     * may begin nearer to it.
     */
    private double remnantSubcells(int level) {
        return rounded(Math.min(SUBCELL_RADIUS, Math.max(REMNANT_RADIUS, REMNANT_CELLS * width(level))));
    }

    /** The finest level of the wave zone comes only when the orbit's waves, ω = 2 d^(−3/2), get too short without. */
    private Map<String, Object> waveZone(int level, int waveLevel, double lastSphere) {
        double radius = rounded(lastSphere + (level == waveLevel ? 0.5 : 2) * width(level));
        double due = StrictMath.pow(2 * width(level - 1) / (degree + 1) / PHASE_PER_NODE, 2.0 / 3);
        return level == waveLevel && due < binary.separation()
                ? Map.of("level", level, "radius", radius, "when-closer-than", rounded(due))
                : Map.of("level", level, "radius", radius);
    }

    /** A region that is larger than the orbit stays in place, which saves regrids. */
    private Map<String, Object> aroundHole(int hole, int level, double radius) {
        return radius > binary.separation()
                ? Map.of("level", level, "radius", rounded(radius + binary.separation() * binary.mass(1 - hole)))
                : Map.of("level", level, "around-punctures", rounded(radius), "puncture", hole + 1);
    }

    /**
     * The radius of the level that lies this many above a hole's finest. It is the same at every resolution, so that
     * the errors at the levels' edges converge with all others.
     *
     * @param resolvedMass the mass for which the finest cells have the resolution. A hole whose cells are finer, for
     *     its spin or its companion, needs only the margin of that mass.
     */
    private static double reach(double mass, double resolvedMass, int coarser) {
        double radius = SUBCELL_RADIUS * mass + FINEST_MARGIN * Math.min(mass, resolvedMass);
        return coarser == 0 ? radius : radius * SECOND_REACH * (double) Cell.scale(coarser - 1);
    }

    /** The coarsest level whose cells are no wider than this. */
    private int level(double width) {
        return IntStream.iterate(0, level -> level + 1)
                .filter(level -> width(level) <= width * (1 + 1e-9))
                .findFirst()
                .orElseThrow();
    }

    private double width(int level) {
        return IntStream.range(0, 3)
                        .mapToDouble(axis -> (box.to()[axis] - box.from()[axis]) / cells[axis])
                        .max()
                        .orElseThrow()
                / StrictMath.pow(Cell.REFINEMENT, level);
    }

    private static double rounded(double length) {
        return new BigDecimal(length).round(new MathContext(3)).doubleValue();
    }
}
