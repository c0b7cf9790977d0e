package trumpet.physics.initialdata;

import java.util.Optional;
import trumpet.physics.math.Vectors;
import trumpet.scheme.element.Projections;

/** A gas in Minkowski space. */
public record FlatFlow(Flow flow, boolean isExact, double adiabaticIndex) implements InitialData {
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
    public void evaluate(double[] position, double[] state) {
        write(position, 0, state);
    }

    @Override
    public Optional<Projections.StateFunction> exactAt(double time) {
        return isExact ? Optional.of((position, state) -> write(position, time, state)) : Optional.empty();
    }

    private void write(double[] position, double time, double[] state) {
        InitialData.setFlat(state);
        flow.at(position, time).write(adiabaticIndex, state);
    }
}
