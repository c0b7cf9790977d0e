package trumpet.evolution;

import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import trumpet.evolution.amr.MeshPlanner;
import trumpet.evolution.amr.Refinement;
import trumpet.physics.Model;
import trumpet.physics.diagnostics.OutputSettings;
import trumpet.physics.initialdata.InitialData;
import trumpet.physics.math.Vectors;
import trumpet.scheme.Method;
import trumpet.scheme.Safeguards;
import trumpet.scheme.SubcellScheme;
import trumpet.scheme.mesh.Domain;
import trumpet.scheme.mesh.Mesh;

/** Everything that decides a run's result. */
public record Problem(
        Model model,
        InitialData data,
        Domain domain,
        int degree,
        SubcellScheme subcellScheme,
        Safeguards safeguards,
        Refinement refinement,
        Timing timing,
        OutputSettings output) {
    public Method method() {
        return new Method(
                model,
                domain,
                degree,
                timing.order(),
                timing.stepping(),
                subcellScheme,
                safeguards,
                timing.sharedLevels());
    }

    /** The planner of meshes that may have up to this many elements. */
    public MeshPlanner meshPlanner(long mostElements) {
        return new MeshPlanner(domain, refinement, data.punctures(), subcellScheme, mostElements);
    }

    public Mesh initialMesh() {
        return new Mesh(domain, meshPlanner(Long.MAX_VALUE).initial());
    }

    /** The mesh that is expected once all punctures have merged. */
    public Mesh meshAfterMerger() {
        return new Mesh(domain, meshPlanner(Long.MAX_VALUE).afterMerger());
    }

    /** The operation of the mesh's symmetry, as a set of mirrored axes, that the initial data does not share. */
    public OptionalInt brokenSymmetry() {
        Method method = method();
        return domain.symmetry().operations(domain.dimensions()).stream()
                .mapToInt(flips -> flips)
                .filter(flips -> flips != 0 && trialPoints().anyMatch(point -> !isSymmetricAt(method, point, flips)))
                .findFirst();
    }

    /** Points off every plane of symmetry, ever nearer to the centre, and one beside each puncture. */
    private Stream<double[]> trialPoints() {
        double[] slant = {0.731, 0.417, 0.263};
        Stream<double[]> spread = IntStream.range(0, 12)
                .mapToObj(n -> IntStream.range(0, 3)
                        .mapToDouble(axis -> axis >= domain.dimensions()
                                ? 0
                                : domain.centre(axis)
                                        + Math.scalb(slant[axis] * (domain.upper()[axis] - domain.centre(axis)), -n))
                        .toArray());
        return Stream.concat(
                spread,
                data.punctures().stream().map(puncture -> Vectors.plus(puncture.position(), puncture.mass(), slant)));
    }

    private boolean isSymmetricAt(Method method, double[] point, int flips) {
        double[] here = new double[method.width()];
        double[] image = new double[here.length];
        double[] flat = new double[here.length];
        data.evaluate(point, here);
        data.evaluate(domain.mirrored(point, flips), image);
        InitialData.setFlat(flat);
        method.mirror(flips, image, 0, image.length);
        double departure = IntStream.range(0, here.length)
                .mapToDouble(n -> Math.abs(here[n] - flat[n]))
                .max()
                .orElse(0);
        return IntStream.range(0, here.length).allMatch(n -> Math.abs(here[n] - image[n]) <= 1e-7 * departure + 1e-15);
    }
}
