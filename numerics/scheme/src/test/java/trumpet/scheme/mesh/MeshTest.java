package trumpet.scheme.mesh;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import trumpet.scheme.basis.Shape;

class MeshTest {
    private static Mesh random(Random random) {
        Symmetry symmetry = Symmetry.values()[random.nextInt(Symmetry.values().length)];
        Boundary boundary = Boundary.values()[random.nextInt(Boundary.values().length)];
        Domain domain = new Domain(
                new double[] {-1, -2, -1},
                new double[] {1, 2, 1},
                new int[] {4, 6, 2},
                Collections.nCopies(6, boundary),
                symmetry);
        MeshBuilder builder = new MeshBuilder(domain, Long.MAX_VALUE)
                .refine(new Region.Ball(random.doubles(3, -1, 1).toArray(), 0.05), 3);
        return new Mesh(domain, builder.plan());
    }

    @Test
    void leavesFillTheDomainAndEveryLinkIsMutual() {
        Random random = new Random(7);
        for (int trial = 0; trial < 20; trial++) {
            Mesh mesh = random(random);
            Set<Cell> leaves = mesh.leaves().collect(Collectors.toSet());
            assertThat(leaves.stream()
                            .mapToDouble(cell -> mesh.domain().volume(cell.level()))
                            .sum())
                    .isCloseTo(mesh.domain().rootCount(), within(1e-9));
            for (Cell leaf : leaves) {
                for (Link link : IntStream.range(0, 6)
                        .mapToObj(face -> mesh.links(leaf, face))
                        .flatMap(List::stream)
                        .toList()) {
                    assertThat(leaves.contains(link.other().cell())).isTrue();
                    assertThat(mesh.links(link.other().cell(), link.otherFace()).stream()
                                    .map(Link::other)
                                    .anyMatch(new Image(leaf, link.other().flips())::equals))
                            .isTrue();
                }
            }
        }
    }

    /** The patch of each neighbour of each cell, with whether that has subcells: all that a stepper is built from. */
    private static List<?> surroundings(Mesh mesh, Patch patch) {
        return patch.cells().stream()
                .flatMap(cell -> mesh.touching(cell).stream())
                .map(leaf -> List.of(leaf, mesh.patchOf(leaf), mesh.hasSubcells(leaf)))
                .toList();
    }

    @Test
    void aChangedMeshEqualsAFreshOneAndRebuildsJustThePatchesWhoseSurroundingsDiffer() {
        Random random = new Random(9);
        for (int trial = 0; trial < 8; trial++) {
            Mesh mesh = random(random);
            Region ball = new Region.Ball(random.doubles(3, -1, 1).toArray(), 0.1);
            MeshPlan plan = new MeshBuilder(mesh.domain(), Long.MAX_VALUE)
                    .refine(ball, 2)
                    .addSubcells(ball, cell -> true)
                    .plan();
            MeshChange change = MeshChange.between(mesh.plan(), plan);
            MeshUpdate update = mesh.changed(change);
            Mesh after = update.after();
            assertThat(after.plan()).isEqualTo(plan);
            assertThat(after.patches().stream().map(Patch::cells).toList())
                    .isEqualTo(new Mesh(mesh.domain(), plan)
                            .patches().stream().map(Patch::cells).toList());
            Set<Patch> old = Set.copyOf(mesh.patches());
            for (Patch patch : after.patches()) {
                boolean same = old.contains(patch) && surroundings(mesh, patch).equals(surroundings(after, patch));
                assertThat(update.built().containsKey(patch.id())).isEqualTo(!same);
            }
            Set<Cell> changed = Stream.of(change.refine(), change.coarsen(), change.addSubcells())
                    .flatMap(Set::stream)
                    .collect(Collectors.toSet());
            assertThat(mesh.patchesAround(changed)).containsAll(update.retired().keySet());
        }
    }

    @Test
    void aLocatedPointIsTheImageOfItsPlace() {
        Random random = new Random(8);
        for (int trial = 0; trial < 20; trial++) {
            Mesh mesh = random(random);
            double[] point = random.doubles(3, -1, 1).toArray();
            Location location = mesh.locate(point);
            double[] place = IntStream.range(0, 3)
                    .mapToDouble(axis -> mesh.domain().position(location.leaf().cell(), axis, location.within()[axis]))
                    .toArray();
            assertThat(mesh.domain().mirrored(place, location.leaf().flips())).containsExactly(point, within(1e-13));
        }
    }

    @Test
    void theHilbertCurveMovesOneCellAtATime() {
        List<Cell> cells = new Cell(0, 0, 0, 0).block(Shape.cube(8, 3));
        cells.sort(Comparator.comparingLong(cell -> HilbertCurve.position(IntStream.range(0, 3)
                .mapToDouble(axis -> (cell.index(axis) + 0.5) / 8)
                .toArray())));
        for (int n = 1; n < cells.size(); n++) {
            assertThat(IntStream.range(0, 6).mapToObj(cells.get(n - 1)::across)).contains(cells.get(n));
        }
    }

    @Test
    void thePapersMeshHasItsElementsAndATooLargeOneIsRefused() {
        Domain domain = new Domain(
                new double[] {-180, -180, -180},
                new double[] {180, 180, 180},
                new int[] {40, 40, 40},
                Collections.nCopies(6, Boundary.FIXED),
                Symmetry.NONE);
        Function<Long, MeshPlan> plan = limit -> new MeshBuilder(domain, limit)
                .refine(new Region.Box(new double[] {-36, -36, -36}, new double[] {36, 36, 36}), 1)
                .refine(new Region.Box(new double[] {-12, -12, -12}, new double[] {12, 12, 12}), 2)
                .plan();
        assertThat(new Mesh(domain, plan.apply(90_624L)).leaves().count()).isEqualTo(90_624);
        assertThatThrownBy(() -> plan.apply(90_623L)).isInstanceOf(MeshBuilder.TooLargeException.class);
    }
}
