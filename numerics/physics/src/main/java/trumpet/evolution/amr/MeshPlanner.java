package trumpet.evolution.amr;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import trumpet.physics.diagnostics.Observation;
import trumpet.physics.holes.Holes;
import trumpet.physics.holes.Track;
import trumpet.physics.initialdata.Puncture;
import trumpet.scheme.Representation;
import trumpet.scheme.SubcellScheme;
import trumpet.scheme.mesh.Cell;
import trumpet.scheme.mesh.Domain;
import trumpet.scheme.mesh.Image;
import trumpet.scheme.mesh.Mesh;
import trumpet.scheme.mesh.MeshBuilder;
import trumpet.scheme.mesh.MeshPlan;

/** Decides the mesh: from the zones of the case, the punctures' positions and the refinement indicator. */
public record MeshPlanner(
        Domain domain,
        Refinement refinement,
        List<Puncture> punctures,
        SubcellScheme subcellScheme,
        long mostElements) {
    public MeshPlan initial() {
        List<Track> tracks = Holes.initial(punctures).tracks();
        return withSubcells(zoned(tracks), tracks);
    }

    /** A mesh of fixed zones changes only on its way to them, when a resumed run was given other ones. */
    public boolean mayChange(Mesh mesh) {
        return refinement.isDynamic() || !mesh.plan().equals(initial());
    }

    /** The mesh that is expected once all punctures have merged at their centre of mass. */
    public MeshPlan afterMerger() {
        List<Track> tracks = Holes.merged(punctures).tracks();
        return withSubcells(zoned(tracks), tracks);
    }

    /**
     * The mesh that follows the present one. Cells are coarsened by one level at most, and never while they have
     * subcells. The initial mesh is fitted to the data without coarsening, so that the fitting ends.
     */
    public MeshPlan next(Mesh mesh, List<Track> tracks, List<Observation> observations, boolean mayCoarsen) {
        MeshBuilder builder = zoned(tracks);
        if (!mayCoarsen) {
            mesh.plan().refined().forEach(builder::refine);
        }
        Indicator indicator = refinement.indicator();
        int finest = indicator == null ? 0 : indicator.maxLevel();
        for (Observation observation : observations) {
            observation
                    .rough()
                    .forEach(cell -> refineAround(builder, cell.level() < finest ? cell : cell.parent(), finest));
            observation.uneven().forEach(cell -> refineAround(builder, cell.parent(), finest));
            observation.rough().stream()
                    .filter(cell -> cell.level() > 0)
                    .forEach(cell -> builder.refine(cell.parent()));
        }
        Stream.concat(mesh.plan().refined().stream(), mesh.plan().subcells().stream())
                .filter(cell -> cell.level() > 0)
                .forEach(cell -> builder.refine(cell.parent()));
        return withSubcells(builder, tracks);
    }

    /** A margin of one cell keeps a moving feature on fine cells until the next look. Zones hold their own cells. */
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

    private MeshBuilder zoned(List<Track> tracks) {
        MeshBuilder builder = new MeshBuilder(domain, mostElements);
        for (Refinement.Level level : refinement.levels()) {
            level.zone().regions(tracks).forEach(region -> builder.refine(region, level.level()));
        }
        return builder;
    }

    private MeshPlan withSubcells(MeshBuilder builder, List<Track> tracks) {
        for (Zone zone : refinement.subcells()) {
            zone.regions(tracks).forEach(region -> builder.addSubcells(region, this::canHaveSubcells));
        }
        return builder.plan();
    }

    /** Finite differences cannot feel an exterior state, so cells on such a boundary stay DG. */
    private boolean canHaveSubcells(Cell cell) {
        return subcellScheme.representation() != Representation.POINTS
                || IntStream.range(0, 2 * domain.dimensions())
                        .noneMatch(face -> domain.boundaries().get(face).remembersInitialState()
                                && domain.fold(cell.across(face)) == null);
    }
}
