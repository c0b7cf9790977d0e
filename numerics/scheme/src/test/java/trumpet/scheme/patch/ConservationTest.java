package trumpet.scheme.patch;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import trumpet.scheme.DgStepping;
import trumpet.scheme.Method;
import trumpet.scheme.Representation;
import trumpet.scheme.Safeguards;
import trumpet.scheme.SubcellScheme;
import trumpet.scheme.basis.Basis;
import trumpet.scheme.basis.Shape;
import trumpet.scheme.element.Element;
import trumpet.scheme.element.Projections;
import trumpet.scheme.element.Workspace;
import trumpet.scheme.mesh.Boundary;
import trumpet.scheme.mesh.Cell;
import trumpet.scheme.mesh.Domain;
import trumpet.scheme.mesh.Mesh;
import trumpet.scheme.mesh.MeshBuilder;
import trumpet.scheme.mesh.Patch;
import trumpet.scheme.mesh.Region;
import trumpet.scheme.mesh.Symmetry;

/** A nonlinear flux across every kind of interface: DG, subcells and levels with local steps. */
class ConservationTest {
    private static final double END = 0.05;

    private record Result(double drift, double error) {}

    private static Result evolve(int cells, int degree, SubcellScheme scheme, Region subcells) {
        Domain domain = new Domain(
                new double[3],
                new double[] {1, 1, 1},
                new int[] {cells, cells},
                Collections.nCopies(4, Boundary.PERIODIC),
                Symmetry.NONE);
        Method method = new Method(
                new Burgers(), domain, degree, degree + 1, DgStepping.RUNGE_KUTTA, scheme, Safeguards.NONE, 0);
        Mesh mesh = new Mesh(
                domain,
                new MeshBuilder(domain, Long.MAX_VALUE)
                        .refine(new Region.Box(new double[] {0.25, 0.25}, new double[] {0.5, 0.75}), 1)
                        .addSubcells(subcells, cell -> true)
                        .plan());
        Workspace workspace = new Workspace(method);
        List<Element> all = new ArrayList<>();
        List<PatchStepper> steppers = new ArrayList<>();
        for (Patch patch : mesh.patches()) {
            List<Element> elements = patch.cells().stream()
                    .map(cell -> exact(method, cell, method.representation(mesh, cell), 0))
                    .toList();
            all.addAll(elements);
            steppers.add(new PatchStepper(mesh, patch, elements, 0, workspace));
        }
        double before = integral(method, all, (element, point) -> element.state()[point * method.width()]);
        int steps = (int) Math.ceil(END * 2.7 * cells / method.courantLimit());
        for (int step = 0; step < steps; step++) {
            steppers.forEach(stepper -> stepper.begin(0, END / steps));
            for (boolean done = false; !done; ) {
                done = true;
                for (PatchStepper stepper : steppers) {
                    done &= stepper.advance(
                            workspace,
                            messages -> messages.forEach(
                                    data -> steppers.get(data.to()).receive(data)));
                }
            }
        }
        Map<Element, double[]> expected = all.stream()
                .collect(Collectors.toMap(
                        element -> element,
                        element -> exact(method, element.cell(), element.representation(), END)
                                .state()));
        return new Result(
                integral(method, all, (element, point) -> element.state()[point * method.width()]) - before,
                integral(
                        method,
                        all,
                        (element, point) -> Math.abs(element.state()[point * method.width()]
                                - expected.get(element)[point * method.width()])));
    }

    private static Element exact(Method method, Cell cell, Representation representation, double time) {
        return Projections.sample(
                method, cell, representation, (position, state) -> state[0] = Burgers.exact(position, time));
    }

    private static double integral(Method method, List<Element> elements, BiFunction<Element, Integer, Double> value) {
        return elements.stream()
                        .mapToDouble(element -> {
                            Basis basis = method.basis(element.representation());
                            Shape shape = method.shape(element.representation());
                            return method.domain().volume(element.cell().level())
                                    * IntStream.range(0, shape.points())
                                            .mapToDouble(point -> basis.weight(shape.index(point, 0))
                                                    * basis.weight(shape.index(point, 1))
                                                    * value.apply(element, point))
                                            .sum();
                        })
                        .sum()
                / method.domain().rootCount();
    }

    @ParameterizedTest
    @CsvSource({"1, TVD, 0, 2", "2, TVD, 0, 3", "3, TVD, 0, 4", "4, TVD, 0, 5", "3, WENO3, 0.3, 3", "2, TVD, 0.3, 2"})
    void keepsTheIntegralAndConverges(int degree, SubcellScheme scheme, double subcellRadius, int order) {
        Region subcells = new Region.Ball(new double[] {0.5, 0.3}, subcellRadius);
        Result coarse = evolve(8, degree, scheme, subcells);
        Result fine = evolve(16, degree, scheme, subcells);
        assertThat(Math.abs(coarse.drift()) + Math.abs(fine.drift())).isLessThan(1e-13);
        assertThat(Math.log(coarse.error() / fine.error()) / Math.log(2)).isGreaterThan(order - 0.5);
    }
}
