package trumpet.physics.initialdata;

import java.util.function.DoubleBinaryOperator;
import org.hipparchus.analysis.polynomials.PolynomialFunction;
import org.hipparchus.special.Gamma;
import trumpet.physics.math.Vectors;

/**
 * Post-Newtonian series of a circular binary of total mass 1, with the holes on the x axis and the orbit about +z. The
 * separation r is that of ADM-TT coordinates, which are close to those of puncture data. The series in r are from
 * Healy, Lousto, Nakano and Zlochower (2017) and Ramos-Buades, Husa and Pratten (2019), as NRPyPN quotes them. In the
 * terms of one hole, m is its mass and n its companion's.
 */
final class PostNewtonian {
    private static final int X = 0;
    private static final int Y = 1;
    private static final int Z = 2;
    private static final double PI_SQUARED = Math.PI * Math.PI;

    private final double mass1;
    private final double mass2;
    private final double[] spin1;
    private final double[] spin2;
    /** The symmetric mass ratio m₁m₂. */
    private final double eta;
    /** m₁χ₁ + m₂χ₂. */
    private final double[] effectiveSpin;

    PostNewtonian(double massRatio, double[] spin1, double[] spin2) {
        mass1 = massRatio / (1 + massRatio);
        mass2 = 1 / (1 + massRatio);
        this.spin1 = spin1;
        this.spin2 = spin2;
        eta = mass1 * mass2;
        effectiveSpin = Vectors.plus(Vectors.scaled(spin1, mass1), mass2, spin2);
    }

    double symmetricMassRatio() {
        return eta;
    }

    /** m₁χ₁ + m₂χ₂ along the orbit's axis. */
    double alignedSpin() {
        return effectiveSpin[Z];
    }

    /** Each hole's momentum along a circular orbit of separation r, to 3.5PN, without the terms cubic in the spins. */
    double tangentialMomentum(double r) {
        double spinOrbit35 = spinOrbit((m, n) -> m * homogeneous(m, n, 348, 670, 252, -27, 145, 103));
        double[] series = {
            1,
            0,
            2,
            -0.75 * spinOrbit((m, n) -> m * (4 * m + 3 * n)),
            (42 - 43 * eta) / 16 + leadingSpinSpin(),
            -spinOrbit((m, n) -> m * homogeneous(m, n, 72, 116, 60, 13)) / 16,
            (480 + (163 * PI_SQUARED - 4556) * eta + 104 * eta * eta + nextSpinSpin()) / 128,
            -spinOrbit35 / 32
        };
        return eta / Math.sqrt(r) * sum(series, 1 / Math.sqrt(r));
    }

    /** x = Ω^⅔, from the orbital frequency Ω to 3PN, with spins to 2.5PN. */
    double frequencyParameter(double r) {
        double[] series = {
            1,
            0,
            (eta - 3) / 2,
            -0.25 * spinOrbit((m, n) -> m * (4 * m + 3 * n)),
            (24 + 7 * eta + 6 * eta * eta) / 16 + leadingSpinSpin(),
            3 * spinOrbit((m, n) -> m * homogeneous(m, n, 16, 30, 34, 13)) / 16,
            sum(new double[] {-1.25, 167 * PI_SQUARED / 128 - 253.0 / 12, -51.0 / 32, 5.0 / 16}, eta)
        };
        return StrictMath.pow(sum(series, 1 / Math.sqrt(r)), 2.0 / 3) / r;
    }

    /** The ratio of dr/dt to the radial momentum, ∂²H/∂pᵣ², to 2PN. */
    double inverseRadialInertia(double r) {
        return sum(new double[] {1, -(7 + eta) / 2, (47 + 41 * eta - eta * eta) / 8}, 1 / r) / eta;
    }

    /**
     * dx/dt of the approximant TaylorT4: 3.5PN (Boyle et al. 2007), with aligned spins to 3PN. As a polynomial, it
     * stays finite at the last stable orbit, where the balance of energy and flux has a pole.
     */
    double chirpRate(double x) {
        double third = 16447322263.0 / 139708800
                + 16 * PI_SQUARED / 3
                - 856.0 / 105 * (2 * Gamma.GAMMA + StrictMath.log(16 * x));
        double[] thirdByEta = {third, 451 * PI_SQUARED / 48 - 56198689.0 / 217728, 541.0 / 896, -5605.0 / 2592};
        double[] spinOrbit25 = {0, -809.0 / 84, 13795.0 / 1008, -527.0 / 24, -79.0 / 6};
        double[] series = {
            1,
            0,
            -743.0 / 336 - 11 * eta / 4,
            4 * Math.PI - spinOrbit((m, n) -> m * (113 * m + 75 * n)) / 12,
            34103.0 / 18144 + 13661 * eta / 2016 + 59 * eta * eta / 18 + 5 * alignedSpin() * alignedSpin(),
            -Math.PI * (4159.0 / 672 + 189 * eta / 8) + spinOrbit((m, n) -> sum(spinOrbit25, m)),
            sum(thirdByEta, eta) - Math.PI * spinOrbit((m, n) -> m * (225 * m + 151 * n)) / 6,
            Math.PI * sum(new double[] {-4415.0 / 4032, 358675.0 / 6048, 91495.0 / 1512}, eta)
        };
        return 64.0 / 5 * eta * StrictMath.pow(x, 5) * sum(series, Math.sqrt(x));
    }

    /** The sum over both holes of weight(m, n) χ_z. */
    private double spinOrbit(DoubleBinaryOperator weight) {
        return weight.applyAsDouble(mass1, mass2) * spin1[Z] + weight.applyAsDouble(mass2, mass1) * spin2[Z];
    }

    /** At 2PN the spins act as one quadrupole. */
    private double leadingSpinSpin() {
        return 0.75 * (Vectors.dot(effectiveSpin, effectiveSpin) - 3 * effectiveSpin[X] * effectiveSpin[X]);
    }

    /** 128 times the part of the tangential momentum at 3PN that is quadratic in the spins. */
    private double nextSpinSpin() {
        double mutual = (192 + 176 * eta) * spin1[X] * spin2[X]
                - (864 + 128 * eta) * spin1[Y] * spin2[Y]
                + (480 + 104 * eta) * spin1[Z] * spin2[Z];
        return eta * mutual + ownSpinSquared(mass1, mass2, spin1) + ownSpinSquared(mass2, mass1, spin2);
    }

    private static double ownSpinSquared(double m, double n, double[] spin) {
        double terms = homogeneous(m, n, -640, 0, 472) * spin[X] * spin[X]
                - homogeneous(m, n, 64, 640, 512) * spin[Y] * spin[Y]
                + homogeneous(m, n, 512, 224, -108) * spin[Z] * spin[Z];
        return m * m * terms;
    }

    /** c₀mᵏ + c₁mᵏ⁻¹n + … + cₖnᵏ. */
    private static double homogeneous(double m, double n, double... coefficients) {
        return StrictMath.pow(m, coefficients.length - 1) * sum(coefficients, n / m);
    }

    private static double sum(double[] coefficients, double argument) {
        return new PolynomialFunction(coefficients).value(argument);
    }
}
