package trumpet.evolution.amr;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import trumpet.physics.holes.Track;
import trumpet.physics.math.Vectors;
import trumpet.scheme.SubcellScheme;
import trumpet.scheme.mesh.Boundary;
import trumpet.scheme.mesh.Domain;
import trumpet.scheme.mesh.Mesh;
import trumpet.scheme.mesh.MeshBuilder;
import trumpet.scheme.mesh.MeshPlan;
import trumpet.scheme.mesh.MeshUpdate;
import trumpet.scheme.mesh.Region;
import trumpet.scheme.mesh.Symmetry;

class RegridderTest {
    private static final Domain DOMAIN = new Domain(
            new double[] {-6, -6, -6},
            new double[] {6, 6, 6},
            new int[] {6, 6, 6},
            Collections.nCopies(6, Boundary.OUTFLOW),
            Symmetry.BITANT);

    /** Fixed and moving zones overlap, and some appear only when the punctures are close. */
    private static final Refinement ZONES = new Refinement(
            List.of(
                    new Refinement.Level(ball(1.5), 1),
                    new Refinement.Level(new Zone.FollowingOne(0, 0.3), 2),
                    new Refinement.Level(new Zone.WhenClose(2.5, ball(0.5)), 2)),
            List.of(new Zone.Following(0.4), ball(2.5), new Zone.WhenClose(2.5, ball(3.5))),
            null,
            1);

    private static Zone ball(double radius) {
        return new Zone.Fixed(new Region.Ball(new double[] {0.1, 0, 0}, radius));
    }

    private static List<Track> tracks(int step) {
        double radius = 2.6 + 1.8 * Math.cos(0.3 * step);
        double[] first = {radius * Math.cos(0.2 * step), radius * Math.sin(0.2 * step), 0};
        return List.of(new Track(first, new double[3]), new Track(Vectors.scaled(first, -1), new double[3]));
    }

    /** The rule, applied to the whole mesh: all zones, and the parents of cells that have children or subcells. */
    private static MeshPlan fromScratch(Mesh mesh, List<Track> tracks) {
        MeshBuilder builder = new MeshBuilder(DOMAIN, Long.MAX_VALUE);
        ZONES.levels()
                .forEach(
                        level -> level.zone().regions(tracks).forEach(region -> builder.refine(region, level.level())));
        Stream.concat(mesh.plan().refined().stream(), mesh.plan().subcells().stream())
                .filter(cell -> cell.level() > 0)
                .forEach(cell -> builder.refine(cell.parent()));
        ZONES.subcells()
                .forEach(zone -> zone.regions(tracks).forEach(region -> builder.addSubcells(region, any -> true)));
        return builder.plan();
    }

    private static Regridder regridder() {
        return new Regridder(new MeshPlanner(DOMAIN, ZONES, List.of(), SubcellScheme.FD5, Long.MAX_VALUE));
    }

    @Test
    void changesLeadToTheMeshThatIsPlannedFromScratchAndStayWithinTheirForecast() {
        Random random = new Random(4);
        Mesh mesh = new Mesh(DOMAIN, new MeshPlan(Set.of(), Set.of()));
        Regridder regridder = regridder();
        int forecasts = 0;
        for (int step = 0; step < 24; step++) {
            List<Track> expected = tracks(step).stream()
                    .map(track -> new Track(
                            Vectors.plus(
                                    track.position(),
                                    0.1,
                                    random.doubles(3, -1, 1).toArray()),
                            track.velocity()))
                    .toList();
            Optional<Set<Integer>> atRisk = regridder.patchesAtRisk(mesh, expected, 0.18);
            MeshUpdate update = mesh.changed(regridder.next(mesh, tracks(step), List.of(), true));
            assertThat(update.after().plan()).isEqualTo(fromScratch(mesh, tracks(step)));
            if (atRisk.isPresent()) {
                forecasts++;
                assertThat(atRisk.get()).containsAll(update.retired().keySet());
            }
            mesh = update.after();
            // As after a resume.
            regridder = step == 15 ? regridder() : regridder;
        }
        assertThat(forecasts).isBetween(15, 22);
    }
}
