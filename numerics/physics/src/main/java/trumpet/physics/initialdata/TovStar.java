package trumpet.physics.initialdata;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.hipparchus.analysis.interpolation.SplineInterpolator;
import org.hipparchus.analysis.polynomials.PolynomialSplineFunction;
import trumpet.physics.Model;
import trumpet.physics.math.Vectors;
import trumpet.scheme.element.Projections;

/** A static polytropic star at the origin, in isotropic coordinates and surrounded by true vacuum. */
public final class TovStar implements AdmData {
    private static final DataType.Key CENTRAL_DENSITY =
            new DataType.Key("central-density", "0.00128", "The rest-mass density at the centre of a TOV star.");
    private static final DataType.Key POLYTROPIC_CONSTANT =
            new DataType.Key("polytropic-constant", "100", "K in the star's p = K ρ^Γ.");

    static final DataType TYPE = new DataType(
            "tov",
            DataType.Content.SELF_GRAVITATING_GAS,
            "A static polytropic star at the origin, with a `perturbation`.",
            List.of(CENTRAL_DENSITY, POLYTROPIC_CONSTANT),
            TovStar::read);

    private static final int STEPS = 4000;

    private final double constant;
    private final double gamma;
    private final double perturbation;
    /** ln h at the centre, where h is the specific enthalpy. It falls to 0 at the surface. */
    private final double centralLogH;

    private final double mass;
    private final double radius;
    /** Against the isotropic radius r: ln h, W, and m/r³. */
    private final List<PolynomialSplineFunction> profiles;

    /** {@code perturbation} changes the pressure by that share, which makes the star ring. */
    public TovStar(double centralDensity, double polytropicConstant, double adiabaticIndex, double perturbation) {
        this.perturbation = perturbation;
        constant = polytropicConstant;
        gamma = adiabaticIndex;
        centralLogH = StrictMath.log1p(gamma / (gamma - 1) * constant * StrictMath.pow(centralDensity, gamma - 1));
        double[][] shells = integrate();
        double[] surface = shells[STEPS - 1];
        mass = surface[1];
        radius = 0.5 * (surface[0] - mass + Math.sqrt(surface[0] * (surface[0] - 2 * mass)));
        if (!Double.isFinite(radius) || radius > 1e4 * shells[STEPS / 2][0]) {
            throw new IllegalArgumentException("this polytrope has no finite radius");
        }
        // The tables are mirrored through the centre, so that their splines are even.
        double[][] columns = new double[4][2 * STEPS];
        for (int n = 0; n < STEPS; n++) {
            double w = radius / surface[0] * StrictMath.exp(shells[n][2] - surface[2]);
            double r = w * shells[n][0];
            double[] row = {r, centralLogH - depth(n) * depth(n), w, shells[n][1] / (r * r * r)};
            for (int column = 0; column < row.length; column++) {
                columns[column][STEPS + n] = row[column];
                columns[column][STEPS - 1 - n] = column == 0 ? -r : row[column];
            }
        }
        profiles = Arrays.stream(columns, 1, 4)
                .map(column -> new SplineInterpolator().interpolate(columns[0], column))
                .toList();
    }

    private static TovStar read(DataCase in) {
        if (in.domain().dimensions() < 3 || in.adiabaticIndex() <= 1.2) {
            throw in.needs("a three-dimensional mesh, and matter.adiabatic-index above 1.2");
        }
        try {
            return new TovStar(
                    in.get(CENTRAL_DENSITY).positive(),
                    in.get(POLYTROPIC_CONSTANT).positive(),
                    in.adiabaticIndex(),
                    in.perturbation());
        } catch (IllegalArgumentException e) {
            throw in.get(CENTRAL_DENSITY).error(String.valueOf(e.getMessage()));
        }
    }

    /**
     * The variable of integration, √(ln h at the centre − ln h), at a shell. Unlike the radius, it has a known value at
     * the surface, and the equations in it are regular at the centre.
     */
    private double depth(int shell) {
        return Math.sqrt(centralLogH) * (shell + 1) / STEPS;
    }

    /**
     * The areal radius R, the mass and ln(r/R) up to a constant, at each shell, by the classical Runge-Kutta method.
     */
    private double[][] integrate() {
        double[][] shells = new double[STEPS][];
        double first = depth(0) * Math.sqrt(3 / (2 * Math.PI * (energy(centralLogH) + 3 * pressure(centralLogH))));
        shells[0] = new double[] {first, 4 * Math.PI / 3 * energy(centralLogH) * first * first * first, 0};
        double step = depth(0);
        for (int n = 1; n < STEPS; n++) {
            double[] y = shells[n - 1];
            double[] k1 = slopes(depth(n - 1), y);
            double[] k2 = slopes(depth(n) - step / 2, Vectors.plus(y, step / 2, k1));
            double[] k3 = slopes(depth(n) - step / 2, Vectors.plus(y, step / 2, k2));
            double[] k4 = slopes(depth(n), Vectors.plus(y, step, k3));
            shells[n] = Vectors.plus(y, step / 6, Vectors.plus(Vectors.plus(k1, 1, k4), 2, Vectors.plus(k2, 1, k3)));
        }
        return shells;
    }

    /** The derivatives of R, m and ln(r/R) by the depth: dm/dR = 4πR²e, and d ln r/dR = 1/(R √(1 − 2m/R)). */
    private double[] slopes(double depth, double[] y) {
        double logH = centralLogH - depth * depth;
        double growth = 2 * depth / gravity(y[0], y[1], logH);
        return Vectors.scaled(
                new double[] {
                    1, 4 * Math.PI * y[0] * y[0] * energy(logH), (1 / Math.sqrt(1 - 2 * y[1] / y[0]) - 1) / y[0]
                },
                growth);
    }

    /** d ln α/dR = −d ln h/dR = (m + 4πR³p) / R(R − 2m), the equation of Tolman, Oppenheimer and Volkoff. */
    private double gravity(double areal, double enclosed, double logH) {
        return (enclosed + 4 * Math.PI * areal * areal * areal * pressure(logH)) / (areal * (areal - 2 * enclosed));
    }

    private double density(double logH) {
        return logH <= 0
                ? 0
                : StrictMath.pow(StrictMath.expm1(logH) * (gamma - 1) / (gamma * constant), 1 / (gamma - 1));
    }

    private double pressure(double logH) {
        return logH <= 0 ? 0 : density(logH) * StrictMath.expm1(logH) * (gamma - 1) / gamma;
    }

    private double energy(double logH) {
        return density(logH) + pressure(logH) / (gamma - 1);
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

    /** The star is in equilibrium with its own gravity, so it is exact whether or not the spacetime is frozen. */
    @Override
    public Optional<String> whyInexactIn(Model model) {
        return Optional.empty();
    }

    @Override
    public OptionalDouble admMass() {
        return OptionalDouble.of(mass);
    }

    private AdmPoint at(double[] position, double kick) {
        double r = Math.max(1e-9 * radius, Vectors.norm(position));
        boolean inside = profiles.get(0).isValidPoint(r);
        double half = mass / (2 * (inside ? radius : r));
        double logH = inside ? profiles.get(0).value(r) : 0;
        double w = inside ? profiles.get(1).value(r) : 1 / ((1 + half) * (1 + half));
        double enclosed = inside ? profiles.get(2).value(r) * r * r * r : mass;
        double lapse = (1 - half) / (1 + half) * StrictMath.exp(-logH);
        double stretch = Math.sqrt(1 - 2 * enclosed * w / r);
        double[] lapseGradient = new double[3];
        double[] gradientOfW = new double[3];
        for (int i = 0; i < 3; i++) {
            lapseGradient[i] = lapse * gravity(r / w, enclosed, logH) * stretch / w * position[i] / r;
            gradientOfW[i] = 2 * enclosed * w * w / (r * r * (1 + stretch)) * position[i] / r;
        }
        return new AdmPoint(lapse, lapseGradient, new SliceGeometry.ConformallyFlat(w, gradientOfW, new double[6]))
                .withGas(Gas.alongX(density(logH), 0, (1 + kick) * pressure(logH)), gamma);
    }
}
