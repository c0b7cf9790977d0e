package trumpet.physics.initialdata;

import trumpet.physics.math.Roots;

/** The exact solution of the relativistic Riemann problem without tangential velocities (Martí and Müller 1994). */
public final class RiemannSolution {
    /** The range of ln p in which the pressure is sought. At its lower end, the gases have parted and left a vacuum. */
    private static final double LOG_RANGE = 200;

    private final double gamma;
    private final Wave left;
    private final Wave right;
    /** The pressure between the two waves, at which the gases behind them have the same velocity. */
    private final double pressure;

    public RiemannSolution(Gas leftGas, Gas rightGas, double adiabaticIndex) {
        gamma = adiabaticIndex;
        left = new Wave(leftGas, -1);
        right = new Wave(rightGas, 1);
        double highest = StrictMath.log(
                1e12 * (leftGas.pressure() + rightGas.pressure() + leftGas.density() + rightGas.density()));
        pressure = StrictMath.exp(Roots.between(
                highest - LOG_RANGE,
                highest,
                log -> left.rapidity(StrictMath.exp(log)) - right.rapidity(StrictMath.exp(log))));
    }

    /** The gas at x/t. */
    public Gas at(double speed) {
        return (speed < left.behind(pressure).velocity()[0] ? left : right).at(speed);
    }

    private static double atanh(double x) {
        return 0.5 * (StrictMath.log1p(x) - StrictMath.log1p(-x));
    }

    /** The shock or rarefaction that runs into one of the gases, towards −x or +x. */
    private final class Wave {
        private final Gas ahead;
        private final int direction;

        Wave(Gas ahead, int direction) {
            this.ahead = ahead;
            this.direction = direction;
        }

        Gas behind(double p) {
            return Gas.alongX(density(p), StrictMath.tanh(rapidity(p)), p);
        }

        /**
         * The density behind the wave: from the isentrope for a rarefaction, or for a shock from the Taub adiabat, a
         * quadratic in h − 1.
         */
        private double density(double p) {
            if (p <= ahead.pressure()) {
                return ahead.density() * StrictMath.pow(p / ahead.pressure(), 1 / gamma);
            }
            double heat = gamma / (gamma - 1) * ahead.pressure() / ahead.density();
            double share = (gamma - 1) / gamma * (p - ahead.pressure()) / p;
            double constant = heat * (2 + heat) + (1 + heat) * (p - ahead.pressure()) / ahead.density();
            return gamma
                    / (gamma - 1)
                    * p
                    * (2 - share + Math.sqrt((2 - share) * (2 - share) + 4 * (1 - share) * constant))
                    / (2 * constant);
        }

        /** artanh v behind the wave, if the pressure there is p. */
        double rapidity(double p) {
            double own = atanh(ahead.velocity()[0]);
            if (p <= ahead.pressure()) {
                double limit = Math.sqrt(gamma - 1);
                return own + direction * 2 / limit * (atanh(sound(p) / limit) - atanh(sound(ahead.pressure()) / limit));
            }
            // The relative velocity of the two sides of a shock, as sinh of the rapidity.
            double sinh = Math.sqrt((p - ahead.pressure())
                    * Math.max(0, energy(p) - energy(ahead.pressure()))
                    / ((energy(ahead.pressure()) + ahead.pressure()) * (energy(p) + p)));
            return own + direction * StrictMath.log(sinh + Math.sqrt(1 + sinh * sinh));
        }

        private double energy(double p) {
            return density(p) + p / (gamma - 1);
        }

        private double sound(double p) {
            return Math.sqrt(gamma * p / (energy(p) + p));
        }

        private double characteristic(double p) {
            return StrictMath.tanh(rapidity(p) + direction * atanh(sound(p)));
        }

        Gas at(double speed) {
            if (pressure <= ahead.pressure() * (1 + 1e-12)) {
                return behind(StrictMath.exp(Roots.between(
                        StrictMath.log(Math.min(pressure, ahead.pressure())),
                        StrictMath.log(ahead.pressure()),
                        log -> characteristic(Math.min(ahead.pressure(), StrictMath.exp(log))) - speed)));
            }
            // The shock's speed follows from the conservation of rest mass.
            double before = atanh(ahead.velocity()[0]);
            double shock = (density(pressure) * StrictMath.sinh(rapidity(pressure))
                            - ahead.density() * StrictMath.sinh(before))
                    / (density(pressure) * StrictMath.cosh(rapidity(pressure))
                            - ahead.density() * StrictMath.cosh(before));
            return direction * (speed - shock) > 0 ? ahead : behind(pressure);
        }
    }
}
