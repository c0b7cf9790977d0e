package trumpet.physics.initialdata;

import java.util.List;
import java.util.Optional;
import trumpet.physics.math.Vectors;
import trumpet.scheme.element.Projections;

/** A gas in Minkowski space. */
public record FlatFlow(Flow flow, boolean isExact, double adiabaticIndex) implements AdmData {
    private static final DataType.Key RADIUS = new DataType.Key("radius", "0.1", "The radius of a blast.");

    static final DataType RIEMANN = new DataType(
            "riemann",
            DataType.Content.TEST_GAS,
            "The gases `left` and `right`, which meet at x = 0.",
            List.of(),
            in -> riemann(in.left(), in.right(), in.adiabaticIndex()));
    static final DataType BLAST = new DataType(
            "blast",
            DataType.Content.TEST_GAS,
            "A ball of the gas `left` about the origin, in the gas `right`.",
            List.of(RADIUS),
            in -> blast(in.left(), in.right(), in.get(RADIUS).positive(), in.adiabaticIndex()));
    static final DataType DENSITY_WAVE = new DataType(
            "density-wave",
            DataType.Content.TEST_GAS,
            "A sine along x in the density of the gas `left`, with `amplitude` and `wavelength`.",
            List.of(),
            in -> densityWave(in.left(), in.amplitude(), in.wavelength(), in.adiabaticIndex()));

    /** The gas at each place and, if the flow is an exact solution, at each time. */
    public interface Flow {
        Gas at(double[] position, double time);
    }

    /** A sine of the density along x, which the gas carries along at uniform pressure. */
    public static FlatFlow densityWave(Gas mean, double amplitude, double wavelength, double adiabaticIndex) {
        return new FlatFlow(
                (x, t) -> new Gas(
                        mean.density()
                                * (1
                                        + amplitude
                                                * StrictMath.sin(
                                                        2 * Math.PI * (x[0] - mean.velocity()[0] * t) / wavelength)),
                        mean.velocity(),
                        mean.pressure()),
                true,
                adiabaticIndex);
    }

    /** A ball of one gas about the origin, in another. */
    public static FlatFlow blast(Gas inside, Gas outside, double radius, double adiabaticIndex) {
        return new FlatFlow((x, t) -> Vectors.norm(x) < radius ? inside : outside, false, adiabaticIndex);
    }

    /** Two gases that meet at x = 0. */
    public static FlatFlow riemann(Gas left, Gas right, double adiabaticIndex) {
        RiemannSolution solution = new RiemannSolution(left, right, adiabaticIndex);
        return new FlatFlow((x, t) -> t > 0 ? solution.at(x[0] / t) : x[0] < 0 ? left : right, true, adiabaticIndex);
    }

    @Override
    public AdmPoint at(double[] position) {
        return at(position, 0);
    }

    @Override
    public Optional<Projections.StateFunction> exactAt(double time) {
        return isExact ? Optional.of(AdmToBssnok.converted(position -> at(position, time))) : Optional.empty();
    }

    private AdmPoint at(double[] position, double time) {
        return AdmPoint.MINKOWSKI.withGas(flow.at(position, time), adiabaticIndex);
    }
}
