package trumpet.physics.initialdata;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentMap;
import java.util.function.DoubleUnaryOperator;
import trumpet.physics.math.Roots;
import trumpet.scheme.element.Projections;
import trumpet.scheme.mesh.Domain;

/** Michel's transonic accretion onto a black hole of mass 1. The mesh's x and y are Kerr-Schild r and θ. */
public final class Michel implements AdmData {
    private static final DataType.Key SONIC_RADIUS =
            new DataType.Key("sonic-radius", "5", "Where Michel accretion turns supersonic.");
    private static final DataType.Key SONIC_DENSITY =
            new DataType.Key("sonic-density", "1.006e-7", "The density there.");

    static final DataType TYPE = new DataType(
            "michel",
            DataType.Content.TEST_GAS,
            "Steady accretion onto a black hole, with a `perturbation`, on a 2D mesh in r and θ.",
            List.of(SONIC_RADIUS, SONIC_DENSITY),
            Michel::read);

    /** The half-width, at 1/e, of the bump in the density. */
    private static final double BUMP_WIDTH = 0.5;

    private final double sonicRadius;
    private final double sonicDensity;
    private final double gamma;
    private final double perturbation;
    /** −uʳ at the sonic point. */
    private final double sonicInflow;
    /** p/ρ at the sonic point. */
    private final double sonicTemperature;

    /** −uʳ by radius. It takes root finding, and many points share a radius. */
    private final ConcurrentMap<Double, Double> inflows = new ConcurrentHashMap<>();

    /**
     * {@code perturbation} is the height of a bump in the density at the sonic radius, as a share of the density there.
     */
    public Michel(double sonicRadius, double sonicDensity, double adiabaticIndex, double perturbation) {
        this.sonicRadius = sonicRadius;
        this.sonicDensity = sonicDensity;
        this.perturbation = perturbation;
        gamma = adiabaticIndex;
        sonicInflow = Math.sqrt(0.5 / sonicRadius);
        double soundSquared = 1 / (2 * sonicRadius - 3);
        sonicTemperature = soundSquared / (gamma * (1 - soundSquared / (gamma - 1)));
    }

    private static Michel read(DataCase in) {
        Domain domain = in.domain();
        if (domain.dimensions() != 2
                || domain.lower()[0] <= 0
                || domain.lower()[1] <= 0
                || domain.upper()[1] >= Math.PI) {
            throw in.needs("a two-dimensional mesh in r and θ, with r > 0 and 0 < θ < π");
        }
        // At the sonic radius c² = 1/(2r − 3), and an ideal gas has c² < Γ − 1.
        double least = 1.5 + 0.5 / (in.adiabaticIndex() - 1);
        return new Michel(
                in.get(SONIC_RADIUS).number(r -> r > least, "above " + (float) least + " for this adiabatic index"),
                in.get(SONIC_DENSITY).positive(),
                in.adiabaticIndex(),
                in.perturbation());
    }

    @Override
    public AdmPoint at(double[] position) {
        return at(position, perturbation);
    }

    @Override
    public Optional<Projections.StateFunction> equilibrium() {
        return Optional.of(AdmToBssnok.converted(position -> at(position, 0)));
    }

    @Override
    public Optional<Projections.StateFunction> exactAt(double time) {
        return equilibrium();
    }

    /** With z = 2/r, Kerr-Schild coordinates have α = 1/√(1 + z), βʳ = z/(1 + z) and γ = diag(1 + z, r², r² sin²θ). */
    private AdmPoint at(double[] position, double bump) {
        double r = position[0];
        double z = 2 / r;
        double lapse = 1 / Math.sqrt(1 + z);
        double shift = z / (1 + z);
        double shiftSlope = -z / (r * (1 + z) * (1 + z));
        double sin = StrictMath.sin(position[1]);
        double[][] logSlopes = {{-shift / r, z, z}, {0, 0, 2 * StrictMath.cos(position[1]) / sin}};
        double[] curvature = {
            (0.5 * shift * logSlopes[0][0] + shiftSlope) / lapse, shift / (r * lapse), shift / (r * lapse)
        };
        double inflow = inflows.computeIfAbsent(r, this::inflow);
        double lorentz = lapse * (1 + (1 + z) * inflow * inflow) / (Math.sqrt(inflow * inflow + 1 - z) + z * inflow);
        double density = density(r, inflow);
        double offset = (r - sonicRadius) / BUMP_WIDTH;
        Gas gas = Gas.alongX(
                density + bump * sonicDensity * StrictMath.exp(-offset * offset),
                shift / lapse - inflow / lorentz,
                density * temperature(r, inflow));
        double[] metric = {1 + z, r * r, r * r * sin * sin};
        return new AdmPoint(
                        lapse,
                        new double[] {0.5 * lapse * shift / r, 0, 0},
                        new SliceGeometry.Diagonal(metric, logSlopes, curvature))
                .withShift(new double[] {shift, 0, 0}, new double[][] {{shiftSlope, 0, 0}, {0, 0, 0}, {0, 0, 0}})
                .withGas(gas, gamma);
    }

    /** −uʳ, from Bernoulli's equation: the subsonic root outside the sonic radius, and the supersonic one inside. */
    private double inflow(double r) {
        double sonic = r <= 2
                ? 1e-3
                : Roots.between(
                        1e-9, 10, u -> u * u * enthalpy(r, u) - gamma * temperature(r, u) * (1 - 2 / r + u * u));
        DoubleUnaryOperator excess = u -> bernoulli(r, u) - bernoulli(sonicRadius, sonicInflow);
        return r < sonicRadius ? Roots.between(sonic, 1e3, excess) : Roots.between(1e-12, sonic, excess);
    }

    /** (h u_t)² = h² (1 − 2/r + uʳuʳ), which is constant along the flow. */
    private double bernoulli(double r, double inflow) {
        return enthalpy(r, inflow) * enthalpy(r, inflow) * (1 - 2 / r + inflow * inflow);
    }

    private double enthalpy(double r, double inflow) {
        return 1 + gamma / (gamma - 1) * temperature(r, inflow);
    }

    /** p/ρ, for a polytrope. */
    private double temperature(double r, double inflow) {
        return sonicTemperature * StrictMath.pow(density(r, inflow) / sonicDensity, gamma - 1);
    }

    /** From the constant accretion rate, which is proportional to ρuʳr². */
    private double density(double r, double inflow) {
        return sonicDensity * sonicInflow * sonicRadius * sonicRadius / (inflow * r * r);
    }
}
