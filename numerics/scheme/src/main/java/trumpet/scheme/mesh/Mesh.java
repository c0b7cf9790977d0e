package trumpet.scheme.mesh;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The leaves of a plan, grouped into patches that are numbered along a Hilbert curve. It never changes. */
public final class Mesh {
    private final Domain domain;
    private final MeshPlan plan;
    private final Cell firstRoot;
    private final List<Patch> patches = new ArrayList<>();
    private final Map<Cell, Integer> patchOfGroup = new HashMap<>();

    public Mesh(Domain domain, MeshPlan plan) {
        this.domain = domain;
        this.plan = plan;
        firstRoot = domain.firstRoot();
        Map<Cell, List<Cell>> groups = new TreeMap<>();
        Stream.concat(
                        domain.roots().stream(),
                        plan.refined().stream().flatMap(cell -> cell.children(domain.dimensions()).stream()))
                .filter(cell -> !plan.refined().contains(cell))
                .forEach(cell -> groups.computeIfAbsent(group(cell), key -> new ArrayList<>())
                        .add(cell));
        List<List<Cell>> ordered = new ArrayList<>(groups.values());
        ordered.sort(Comparator.comparingLong(cells -> curvePosition(cells.get(0))));
        for (List<Cell> cells : ordered) {
            patchOfGroup.put(group(cells.get(0)), patches.size());
            patches.add(new Patch(patches.size(), cells.get(0).level(), List.copyOf(cells)));
        }
    }

    /** Blocks of the coarsest level hold a multiple of eight cells, which fills every vector lane. */
    private Cell group(Cell cell) {
        if (cell.level() > 0) {
            return cell.parent();
        }
        int edge = domain.dimensions() == 1 ? 16 : 4;
        return new Cell(
                -1,
                (cell.x() - firstRoot.x()) / edge,
                (cell.y() - firstRoot.y()) / edge,
                (cell.z() - firstRoot.z()) / edge);
    }

    private long curvePosition(Cell cell) {
        double[] point = new double[3];
        for (int axis = 0; axis < domain.dimensions(); axis++) {
            point[axis] = (cell.index(axis) + 0.5) / domain.count(cell.level(), axis);
        }
        return HilbertCurve.position(point);
    }

    public Domain domain() {
        return domain;
    }

    public MeshPlan plan() {
        return plan;
    }

    public List<Patch> patches() {
        return Collections.unmodifiableList(patches);
    }

    public Stream<Cell> leaves() {
        return patches.stream().flatMap(patch -> patch.cells().stream());
    }

    public boolean isRefined(Cell cell) {
        return plan.refined().contains(cell);
    }

    /** Whether an evolved cell is part of the tree, as a leaf or refined. */
    public boolean exists(Cell cell) {
        return cell.level() == 0 || isRefined(cell.parent());
    }

    public boolean hasSubcells(Cell leaf) {
        return plan.subcells().contains(leaf);
    }

    public int patchOf(Cell leaf) {
        return requireNonNull(patchOfGroup.get(group(leaf)));
    }

    /** A leaf's contacts through a face: none at an open boundary, several where the other side is finer. */
    public List<Link> links(Cell leaf, int face) {
        Cell beyond = leaf.across(face);
        Image image = domain.fold(beyond);
        if (image == null) {
            return List.of();
        }
        if (!isRefined(image.cell())) {
            return List.of(link(leaf, face, exists(image.cell()) ? beyond : beyond.parent()));
        }
        return beyond.children(domain.dimensions()).stream()
                .filter(child -> child.third(face / 2) == (face % 2 == 0 ? 2 : 0))
                .map(child -> link(leaf, face, child))
                .toList();
    }

    /** The leaves that share a node with a leaf. Across a periodic or mirroring face, that may be the leaf itself. */
    public List<Cell> touching(Cell leaf) {
        Set<Cell> found = new TreeSet<>();
        for (Cell near : leaf.neighbourhood(domain.dimensions())) {
            Image image = domain.fold(near);
            if (image != null && !isRefined(image.cell())) {
                found.add(exists(image.cell()) ? image.cell() : image.cell().parent());
            } else if (image != null) {
                near.children(domain.dimensions()).stream()
                        .filter(child -> IntStream.range(0, 3)
                                .allMatch(axis ->
                                        Math.abs(child.index(axis) - Cell.REFINEMENT * leaf.index(axis) - 1) <= 2))
                        .forEach(child ->
                                found.add(requireNonNull(domain.fold(child)).cell()));
            }
        }
        return List.copyOf(found);
    }

    private Link link(Cell leaf, int face, Cell seen) {
        return new Link(leaf, face, seen, requireNonNull(domain.fold(seen)));
    }

    /** Finds a point of the full domain. One on a face belongs to the side away from the centre, as its images do. */
    public Location locate(double[] point) {
        for (int level = 0; ; level++) {
            Cell cell = new Cell(level, 0, 0, 0);
            double[] within = new double[3];
            for (int axis = 0; axis < domain.dimensions(); axis++) {
                int count = domain.count(level, axis);
                double offset = (point[axis] - domain.centre(axis)) / domain.cellWidth(level, axis);
                double nudged =
                        offset + (offset < 0 ? -Region.TOLERANCE : Region.TOLERANCE) * (double) Cell.scale(level);
                int index = (int) Math.max(0, Math.min(count - 1, Math.floor(nudged + 0.5 * count)));
                cell = cell.with(axis, index);
                within[axis] = offset - (index - 0.5 * count);
            }
            Image image = requireNonNull(domain.fold(cell));
            if (!isRefined(image.cell())) {
                Arrays.setAll(within, axis -> image.mirrors(axis) ? 1 - within[axis] : within[axis]);
                return new Location(image, within);
            }
        }
    }
}
