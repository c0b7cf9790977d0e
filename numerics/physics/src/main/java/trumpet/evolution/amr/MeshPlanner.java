package trumpet.evolution.amr;

import java.util.List;
import java.util.stream.IntStream;
import trumpet.physics.holes.Holes;
import trumpet.physics.holes.Track;
import trumpet.physics.initialdata.Puncture;
import trumpet.scheme.Representation;
import trumpet.scheme.SubcellScheme;
import trumpet.scheme.mesh.Cell;
import trumpet.scheme.mesh.Domain;
import trumpet.scheme.mesh.Mesh;
import trumpet.scheme.mesh.MeshBuilder;
import trumpet.scheme.mesh.MeshPlan;

/** Plans a whole mesh from the zones of a case. A {@link Regridder} changes it as the run goes. */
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

    /** With fixed zones, only a run that was resumed with other zones changes its mesh, until it has reached them. */
    public boolean mayChange(Mesh mesh) {
        return refinement.isDynamic() || !mesh.plan().equals(initial());
    }

    /** The mesh that is expected once all punctures have merged at their centre of mass. */
    public MeshPlan afterMerger() {
        List<Track> tracks = Holes.merged(punctures).tracks();
        return withSubcells(zoned(tracks), tracks);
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

    /** Fixed and radiative boundaries act through face terms, which finite differences lack, so their cells stay DG. */
    boolean canHaveSubcells(Cell cell) {
        return subcellScheme.representation() != Representation.POINTS
                || IntStream.range(0, 2 * domain.dimensions())
                        .noneMatch(face -> domain.boundaries().get(face).remembersInitialState()
                                && domain.fold(cell.across(face)) == null);
    }
}
