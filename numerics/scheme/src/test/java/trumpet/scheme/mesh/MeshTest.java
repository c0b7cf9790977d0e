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
