package trumpet.scheme.mesh;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pcollections.HashTreePMap;
import org.pcollections.HashTreePSet;
import org.pcollections.PMap;
import org.pcollections.PSet;
import org.pcollections.PSortedMap;
import org.pcollections.TreePMap;
import trumpet.scheme.basis.Shape;

/**
 * The leaves of a plan, grouped into patches that are ordered along a Hilbert curve. It is immutable. A changed mesh
 * shares all else with the old one, so that making it takes a time in proportion to the change.
 */
public final class Mesh {
    /** A patch's place in the order of the patches. */
    private record Rank(long curvePosition, Cell group) {}

    private static final Comparator<Rank> ORDER =
            Comparator.comparingLong(Rank::curvePosition).thenComparing(Rank::group);

    private final Domain domain;
    private final Cell firstRoot;
    private final PSet<Cell> refined;
    private final PSet<Cell> subcells;

    // Only constructors change these three.
    private PMap<Cell, Patch> byGroup = HashTreePMap.empty();
    private PSortedMap<Rank, Patch> byRank = TreePMap.empty(ORDER);
    private int nextId;

    public Mesh(Domain domain, MeshPlan plan) {
        this.domain = domain;
        firstRoot = domain.firstRoot();
        refined = HashTreePSet.from(plan.refined());
        subcells = HashTreePSet.from(plan.subcells());
        Map<Rank, List<Cell>> groups = new TreeMap<>(ORDER);
        Stream.concat(domain.roots().stream().map(this::group).distinct(), refined.stream())
                .map(this::leavesOfGroup)
                .filter(cells -> !cells.isEmpty())
                .forEach(cells -> groups.put(rank(cells), cells));
        groups.values().forEach(cells -> addPatch(nextId++, cells));
    }

    private Mesh(Mesh old, MeshChange change) {
        domain = old.domain;
        firstRoot = old.firstRoot;
        refined = old.refined.minusAll(change.coarsen()).plusAll(change.refine());
        subcells = old.subcells.minusAll(change.removeSubcells()).plusAll(change.addSubcells());
        byGroup = old.byGroup;
        byRank = old.byRank;
        nextId = old.nextId;
        for (Cell group : groupsWithOtherLeaves(change)) {
            Patch patch = byGroup.get(group);
            if (patch != null) {
                byGroup = byGroup.minus(group);
                byRank = byRank.minus(rank(patch.cells()));
            }
            List<Cell> cells = leavesOfGroup(group);
            if (!cells.isEmpty()) {
                addPatch(patch == null ? nextId++ : patch.id(), cells);
            }
        }
    }

    private void addPatch(int id, List<Cell> cells) {
        Patch patch = new Patch(id, cells.get(0).level(), cells);
        byGroup = byGroup.plus(group(cells.get(0)), patch);
        byRank = byRank.plus(rank(cells), patch);
    }

    /** The mesh after a change, and the patches that gain or lose a leaf, or have one that touches a new leaf. */
    public MeshUpdate changed(MeshChange change) {
        Mesh next = new Mesh(this, change);
        Set<Cell> groups = groupsWithOtherLeaves(change);
        next.newLeaves(change).flatMap(leaf -> next.touching(leaf).stream()).forEach(leaf -> groups.add(group(leaf)));
        return new MeshUpdate(this, next, patchesOf(groups), next.patchesOf(groups));
    }

    /** The leaves that a change which led to this mesh has made, or has given another scheme. */
    public Stream<Cell> newLeaves(MeshChange change) {
        return Stream.concat(
                        change.refine().stream().flatMap(cell -> cell.children(domain.dimensions()).stream()),
                        Stream.of(change.coarsen(), change.addSubcells(), change.removeSubcells())
                                .flatMap(Set::stream))
                .filter(cell -> exists(cell) && !isRefined(cell));
    }

    /** They are sorted, so that every node gives a new patch the same id. */
    private Set<Cell> groupsWithOtherLeaves(MeshChange change) {
        return Stream.concat(change.refine().stream(), change.coarsen().stream())
                .flatMap(cell -> Stream.of(cell, group(cell)))
                .collect(Collectors.toCollection(TreeSet::new));
    }

    private SortedMap<Integer, Patch> patchesOf(Set<Cell> groups) {
        SortedMap<Integer, Patch> patches = new TreeMap<>();
        groups.stream().map(byGroup::get).filter(Objects::nonNull).forEach(patch -> patches.put(patch.id(), patch));
        return patches;
    }

    /** The ids of all patches that would have to be rebuilt if anything changed within these cells. */
    public Set<Integer> patchesAround(Set<Cell> cells) {
        Set<Cell> near = new HashSet<>();
        cells.forEach(cell -> near.addAll(cell.neighbourhood(domain.dimensions())));
        Set<Cell> groups = new HashSet<>();
        for (Cell cell : near) {
            Image image = domain.fold(cell);
            if (image != null) {
                groups.add(group(image.cell()));
                leavesAt(image.cell()).forEach(leaf -> groups.add(group(leaf)));
            }
        }
        Set<Integer> ids = new HashSet<>(patchesOf(groups).keySet());
        groups.stream().filter(group -> group.level() >= 0).forEach(group -> ids.addAll(patchesBeside(group)));
        return ids;
    }

    /** The ids of the patches among the children of the cells that share a face with a cell. */
    Set<Integer> patchesBeside(Cell parent) {
        Set<Cell> groups = new HashSet<>();
        for (int face = 0; face < 2 * domain.dimensions(); face++) {
            Image image = domain.fold(parent.across(face));
            if (image != null) {
                groups.add(image.cell());
            }
        }
        return patchesOf(groups).keySet();
    }

    /** The key of a cell's patch: its parent or, on the coarsest level, its block as a cell of level −1. */
    private Cell group(Cell cell) {
        if (cell.level() > 0) {
            return cell.parent();
        }
        return new Cell(
                -1,
                (cell.x() - firstRoot.x()) / blockEdge(),
                (cell.y() - firstRoot.y()) / blockEdge(),
                (cell.z() - firstRoot.z()) / blockEdge());
    }

    /** A whole block holds a multiple of eight cells, which fills every vector lane. */
    private int blockEdge() {
        return domain.dimensions() == 1 ? 16 : 4;
    }

    private List<Cell> leavesOfGroup(Cell group) {
        List<Cell> cells = List.of();
        if (group.level() < 0) {
            IntUnaryOperator start = axis -> firstRoot.index(axis) + blockEdge() * group.index(axis);
            IntUnaryOperator size =
                    axis -> Math.min(blockEdge(), domain.rootExtent(axis) - blockEdge() * group.index(axis));
            cells = new Cell(0, start.applyAsInt(0), start.applyAsInt(1), start.applyAsInt(2))
                    .block(new Shape(size.applyAsInt(0), size.applyAsInt(1), size.applyAsInt(2)));
        } else if (isRefined(group)) {
            cells = group.children(domain.dimensions());
        }
        return cells.stream().filter(cell -> !isRefined(cell)).toList();
    }

    private Rank rank(List<Cell> cells) {
        Cell first = cells.get(0);
        double[] point = new double[3];
        for (int axis = 0; axis < domain.dimensions(); axis++) {
            point[axis] = (first.index(axis) + 0.5) / domain.count(first.level(), axis);
        }
        return new Rank(HilbertCurve.position(point), group(first));
    }

    public Domain domain() {
        return domain;
    }

    public MeshPlan plan() {
        return new MeshPlan(refined, subcells);
    }

    /** A new list of the patches, in the order of sums, hashes and checkpoint records. */
    public List<Patch> patches() {
        return List.copyOf(byRank.values());
    }

    public Stream<Cell> leaves() {
        return byRank.values().stream().flatMap(patch -> patch.cells().stream());
    }

    public boolean isRefined(Cell cell) {
        return refined.contains(cell);
    }

    /** Whether an evolved cell is part of the tree, as a leaf or refined. */
    public boolean exists(Cell cell) {
        return cell.level() == 0 || isRefined(cell.parent());
    }

    public boolean hasSubcells(Cell leaf) {
        return subcells.contains(leaf);
    }

    public int patchOf(Cell leaf) {
        return requireNonNull(byGroup.get(group(leaf))).id();
    }

    /** The cell itself, its ancestor, or its descendants, whichever are leaves. */
    public List<Cell> leavesAt(Cell cell) {
        if (isRefined(cell)) {
            return cell.children(domain.dimensions()).stream()
                    .flatMap(child -> leavesAt(child).stream())
                    .toList();
        }
        return exists(cell) ? List.of(cell) : leavesAt(cell.parent());
    }

    /** The leaves that a region {@link Region#reaches}. */
    public List<Cell> leavesIn(Region region) {
        List<Cell> leaves = new ArrayList<>();
        region.descend(domain, cell -> {
            if (!isRefined(cell)) {
                leaves.add(cell);
            }
            return isRefined(cell);
        });
        return leaves;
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

    /** The leaves that share a corner with a leaf. Across a periodic or mirroring face, one may be the leaf itself. */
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

    /** Finds the leaf that holds a point of the full domain. */
    public Location locate(double[] point) {
        for (int level = 0; ; level++) {
            Location location = domain.locate(point, level);
            if (!isRefined(location.leaf().cell())) {
                return location;
            }
        }
    }
}
