package trumpet.evolution.amr;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import trumpet.physics.holes.Track;
import trumpet.scheme.mesh.Cell;
import trumpet.scheme.mesh.Domain;
import trumpet.scheme.mesh.Image;
import trumpet.scheme.mesh.Mesh;
import trumpet.scheme.mesh.MeshBuilder;
import trumpet.scheme.mesh.MeshChange;
import trumpet.scheme.mesh.MeshPlan;
import trumpet.scheme.mesh.Region;

/**
 * Decides how a run's mesh changes, from the punctures' positions and the flagged cells. It keeps apart the cells that
 * the fixed zones refine, and goes through those only at its first regrid and when a zone appears or vanishes. Any
 * other regrid takes a time in proportion to the moving zones and the flagged cells, however large the mesh is.
 *
 * <p>Each call must be given the mesh that the last change led to.
 */
public final class Regridder {
    private final MeshPlanner planner;
    private final Domain domain;
    private final Refinement refinement;

    /** Whether each zone existed at the last regrid; null before the first. */
    private @Nullable List<Boolean> zonesPresent;

    private Set<Cell> fixedRefined = Set.of();
    private List<Region> fixedSubcellRegions = List.of();

    /** The mesh's other refined cells. Only these can be coarsened. */
    private Set<Cell> movableRefined = Set.of();

    /** The leaves with subcells that may lose them. */
    private Set<Cell> movableSubcells = Set.of();

    public Regridder(MeshPlanner planner) {
        this.planner = planner;
        domain = planner.domain();
        refinement = planner.refinement();
    }

    /**
     * Cells are coarsened by one level at most, and never while they have subcells. The initial mesh is fitted to the
     * data without coarsening, so that the fitting ends.
     */
    public MeshChange next(Mesh mesh, List<Track> tracks, List<CellFlags> flags, boolean mayCoarsen) {
        boolean fixedZonesChanged = !present(tracks).equals(zonesPresent);
        if (fixedZonesChanged) {
            planFixedZones(mesh, tracks);
        }
        MeshBuilder builder = new MeshBuilder(domain, planner.mostElements(), fixedRefined);
        refineZones(builder, true, tracks, 0);
        flags.forEach(some -> refineFlagged(builder, some));
        for (Cell cell : movableRefined) {
            if (!mayCoarsen || hasFinerChild(mesh, cell)) {
                builder.refine(cell);
            }
        }
        addSubcells(builder, subcellRegions(true, tracks, 0));
        MeshPlan movable = builder.plan();

        Set<Cell> refine = new HashSet<>(movable.refined());
        if (fixedZonesChanged) {
            refine.addAll(fixedRefined);
            addSubcells(builder, fixedSubcellRegions);
        }
        refine.removeIf(mesh::isRefined);
        MeshChange change =
                withSubcells(mesh, builder, refine, MeshChange.difference(movableRefined, movable.refined()));
        movableRefined = movable.refined();
        movableSubcells = movable.subcells();
        return change;
    }

    /**
     * The patches that the next regrid can touch, provided that no puncture strays further than the margin from its
     * expected position. Empty if that cannot be said: any cell can be flagged, and a zone that appears can make
     * elements that need a shorter step.
     */
    public Optional<Set<Integer>> patchesAtRisk(Mesh mesh, List<Track> expected, double margin) {
        double separation = Zone.WhenClose.separation(expected);
        boolean zoneMaySwitch = refinement
                .zones()
                .anyMatch(zone ->
                        zone instanceof Zone.WhenClose close && Math.abs(separation - close.distance()) <= 2 * margin);
        if (refinement.indicator() != null
                || !refinement.isDynamic()
                || zoneMaySwitch
                || !present(expected).equals(zonesPresent)) {
            return Optional.empty();
        }
        MeshBuilder widest = new MeshBuilder(domain, Long.MAX_VALUE, fixedRefined);
        refineZones(widest, true, expected, margin);
        addSubcells(widest, subcellRegions(true, expected, margin));
        MeshPlan plan = widest.plan();
        return Optional.of(
                mesh.patchesAround(Stream.of(plan.refined(), plan.subcells(), movableRefined, movableSubcells)
                        .flatMap(Set::stream)
                        .collect(Collectors.toSet())));
    }

    private List<Boolean> present(List<Track> tracks) {
        return refinement.zones().map(zone -> !zone.regions(tracks).isEmpty()).toList();
    }

    private void planFixedZones(Mesh mesh, List<Track> tracks) {
        zonesPresent = present(tracks);
        MeshBuilder builder = new MeshBuilder(domain, planner.mostElements());
        refineZones(builder, false, tracks, 0);
        fixedRefined = builder.plan().refined();
        fixedSubcellRegions = subcellRegions(false, tracks, 0);
        movableRefined = MeshChange.difference(mesh.plan().refined(), fixedRefined);
        movableSubcells = mesh.plan().subcells();
    }

    /** The regions of a zone, if it is of the wanted kind. The margin is added to the radius of a ball. */
    private static Stream<Region> regions(Zone zone, boolean moving, List<Track> tracks, double margin) {
        return zone.regions(tracks).stream()
                .filter(region -> zone.moves() == moving)
                .map(region -> region instanceof Region.Ball ball
                        ? new Region.Ball(ball.centre(), ball.radius() + margin)
                        : region);
    }

    private void refineZones(MeshBuilder builder, boolean moving, List<Track> tracks, double margin) {
        for (Refinement.Level level : refinement.levels()) {
            regions(level.zone(), moving, tracks, margin).forEach(region -> builder.refine(region, level.level()));
        }
    }

    private List<Region> subcellRegions(boolean moving, List<Track> tracks, double margin) {
        return refinement.subcells().stream()
                .flatMap(zone -> regions(zone, moving, tracks, margin))
                .toList();
    }

    private void addSubcells(MeshBuilder builder, List<Region> regions) {
        regions.forEach(region -> builder.addSubcells(region, planner::canHaveSubcells));
    }

    private void refineFlagged(MeshBuilder builder, CellFlags flags) {
        Indicator indicator = refinement.indicator();
        int finest = indicator == null ? 0 : indicator.maxLevel();
        for (Cell cell : flags.refine()) {
            refineAround(builder, cell.level() < finest ? cell : cell.parent(), finest);
            if (cell.level() > 0) {
                builder.refine(cell.parent());
            }
        }
        flags.keep().forEach(cell -> refineAround(builder, cell.parent(), finest));
    }

    /** Refines a cell and its neighbours, so that a moving feature stays on fine cells until the next regrid. */
    private void refineAround(MeshBuilder builder, Cell cell, int finest) {
        if (cell.level() >= 0 && cell.level() < finest) {
            for (Cell near : cell.neighbourhood(domain.dimensions())) {
                Image image = domain.fold(near);
                if (image != null) {
                    builder.refine(image.cell());
                }
            }
        }
    }

    private boolean hasFinerChild(Mesh mesh, Cell cell) {
        return cell.children(domain.dimensions()).stream()
                .anyMatch(child -> mesh.isRefined(child) || mesh.hasSubcells(child));
    }

    /** Completes a change of the tree with the leaves that gain or lose subcells. */
    private MeshChange withSubcells(Mesh mesh, MeshBuilder builder, Set<Cell> refine, Set<Cell> coarsen) {
        Set<Cell> wanted = builder.plan().subcells();
        Stream.of(
                        refine.stream().flatMap(cell -> cell.children(domain.dimensions()).stream()),
                        coarsen.stream(),
                        movableSubcells.stream())
                .flatMap(cells -> cells)
                .filter(cell -> !builder.isRefined(cell)
                        && planner.canHaveSubcells(cell)
                        && fixedSubcellRegions.stream().anyMatch(region -> region.reaches(domain, cell)))
                .forEach(wanted::add);
        Set<Cell> lost = MeshChange.difference(movableSubcells, wanted);
        refine.stream().filter(mesh::hasSubcells).forEach(lost::add);
        return new MeshChange(
                refine, coarsen, MeshChange.difference(wanted, mesh.plan().subcells()), lost);
    }
}
