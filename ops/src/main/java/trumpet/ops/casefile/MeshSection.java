package trumpet.ops.casefile;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import trumpet.evolution.amr.Indicator;
import trumpet.evolution.amr.Refinement;
import trumpet.evolution.amr.Zone;
import trumpet.physics.Scalar;
import trumpet.physics.math.Vectors;
import trumpet.scheme.mesh.Boundary;
import trumpet.scheme.mesh.Cell;
import trumpet.scheme.mesh.Domain;
import trumpet.scheme.mesh.Region;
import trumpet.scheme.mesh.Symmetry;

/** Reads the domain, its refinement and its subcell regions. */
final class MeshSection {
    private static final Set<String> REGION_KEYS = Set.of(
            "half-width", "lower", "upper", "radius", "centre", "around-punctures", "puncture", "when-closer-than");

    private MeshSection() {}

    static Domain domain(Setting mesh) {
        int[] cells = mesh.get("cells").list(1, 3).stream()
                .mapToInt(count -> count.integer(1, 1_000_000))
                .toArray();
        Region.Box box = box(mesh, cells.length);
        Domain domain = new Domain(
                box.from(),
                box.to(),
                cells,
                boundaries(mesh.get("boundary"), cells.length),
                mesh.get("symmetry").choice(Symmetry.class));
        if (cells.length < 3 && domain.symmetry() != Symmetry.NONE && domain.symmetry() != Symmetry.OCTANT) {
            throw mesh.get("symmetry").error("needs three dimensions");
        }
        for (int axis = 0; axis < cells.length; axis++) {
            int bit = 1 << axis;
            if (domain.symmetry().halves(axis) && cells[axis] % 2 == 1) {
                throw mesh.get("cells").error("the symmetry needs an even number of cells along " + "xyz".charAt(axis));
            }
            boolean mirrored =
                    domain.symmetry().operations(cells.length).stream().anyMatch(flips -> (flips & bit) != 0);
            List<Boundary> pair = domain.boundaries().subList(2 * axis, 2 * axis + 2);
            if (pair.get(0) != pair.get(1) && (mirrored || pair.contains(Boundary.PERIODIC))) {
                throw mesh.get("boundary")
                        .error("both faces along " + "xyz".charAt(axis)
                                + " must be alike where one is periodic or the symmetry mirrors them");
            }
        }
        return domain;
    }

    private static Region.Box box(Setting corners, int dimensions) {
        Region.Box box = new Region.Box(
                corners.get("lower").vector(dimensions), corners.get("upper").vector(dimensions));
        if (IntStream.range(0, dimensions).anyMatch(axis -> box.to()[axis] <= box.from()[axis])) {
            throw corners.get("upper").error("must exceed lower along every axis");
        }
        return box;
    }

    private static List<Boundary> boundaries(Setting setting, int dimensions) {
        List<Setting> given = setting.isList() ? setting.list(dimensions, 6) : Collections.nCopies(dimensions, setting);
        boolean byFace = given.size() == 2 * dimensions || given.size() == 6;
        if (!byFace && given.size() > 3) {
            throw setting.error("expected one entry for each axis or for each face");
        }
        return IntStream.range(0, 2 * dimensions)
                .mapToObj(face -> given.get(byFace ? face : face / 2).choice(Boundary.class))
                .toList();
    }

    static Refinement refinement(Setting root, Domain domain, int punctures, boolean hasMatter) {
        Setting mesh = root.get("mesh");
        if (!hasMatter && mesh.get("indicator.variable").is(Scalar.RHO.label())) {
            throw mesh.get("indicator.variable").error("the initial data has no matter");
        }
        // Cell indices are ints.
        int finest =
                (int) (Math.log(1e9 / Arrays.stream(domain.cells()).max().orElseThrow()) / Math.log(Cell.REFINEMENT));
        Set<String> levelKeys =
                Stream.concat(REGION_KEYS.stream(), Stream.of("level")).collect(Collectors.toSet());
        List<Refinement.Level> levels = mesh.get("refine").list().stream()
                .map(entry -> new Refinement.Level(
                        zone(entry.allowOnly(levelKeys), domain, punctures),
                        entry.get("level").integer(1, finest)))
                .toList();
        List<Zone> subcells = root.get("subcells.regions").list().stream()
                .map(entry -> zone(entry.allowOnly(REGION_KEYS), domain, punctures))
                .toList();
        return new Refinement(
                levels,
                subcells,
                indicator(
                        mesh.get("indicator"),
                        finest,
                        root.get("limiter.enabled").flag()),
                mesh.get("regrid-every").integer(1, 1_000_000));
    }

    private static @Nullable Indicator indicator(Setting indicator, int finest, boolean limited) {
        double refine = indicator.get("refine-above").positive();
        double coarsen =
                indicator.get("coarsen-below").number(x -> x >= 0 && x < refine, "from 0 to below refine-above");
        int level = indicator.get("max-level").integer(0, finest);
        Setting variable = indicator.get("variable");
        boolean troubled = indicator.get("troubled").flag();
        if (troubled && !limited) {
            throw indicator.get("troubled").error("needs limiter.enabled, since only the limiter finds troubled cells");
        }
        if (variable.is("none")) {
            return troubled ? new Indicator(null, refine, coarsen, level) : null;
        }
        return new Indicator(variable.choice(Scalar.class), refine, coarsen, level);
    }

    private static Zone zone(Setting entry, Domain domain, int punctures) {
        Zone zone = place(entry, domain, punctures);
        Optional<Setting> distance = entry.find("when-closer-than");
        if (distance.isPresent() && punctures < 2) {
            throw distance.get().error("needs two punctures or more");
        }
        return distance.isPresent() ? new Zone.WhenClose(distance.get().positive(), zone) : zone;
    }

    private static Zone place(Setting entry, Domain domain, int punctures) {
        List<String> kinds = Stream.of("half-width", "lower", "radius", "around-punctures")
                .filter(key -> entry.find(key).isPresent())
                .toList();
        boolean centred = kinds.contains("half-width") || kinds.contains("radius");
        if (kinds.size() != 1
                || entry.find("upper").isPresent() != kinds.contains("lower")
                || (entry.find("centre").isPresent() && !centred)) {
            throw entry.error("a region has exactly one of: half-width or radius (with any centre),"
                    + " lower and upper, around-punctures");
        }
        Setting size = entry.get(kinds.get(0));
        if (kinds.contains("around-punctures")) {
            if (punctures == 0) {
                throw size.error("the initial data has no punctures");
            }
            return entry.find("puncture")
                    .<Zone>map(number -> new Zone.FollowingOne(number.integer(1, punctures) - 1, size.positive()))
                    .orElseGet(() -> new Zone.Following(size.positive()));
        }
        if (entry.find("puncture").isPresent()) {
            throw entry.get("puncture").error("needs around-punctures");
        }
        double[] centre = entry.find("centre")
                .map(point -> point.vector(domain.dimensions()))
                .orElse(new double[3]);
        double[] ones = {1, 1, 1};
        Region region = switch (kinds.get(0)) {
            case "half-width" ->
                new Region.Box(
                        Vectors.plus(centre, -size.positive(), ones), Vectors.plus(centre, size.positive(), ones));
            case "radius" -> new Region.Ball(centre, size.positive());
            default -> box(entry, domain.dimensions());
        };
        if (!region.overlaps(domain.lower(), domain.upper(), domain.dimensions())) {
            throw entry.error("the region lies outside the domain");
        }
        return new Zone.Fixed(region);
    }
}
