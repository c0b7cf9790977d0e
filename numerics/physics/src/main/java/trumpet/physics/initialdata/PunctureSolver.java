package trumpet.physics.initialdata;

import java.util.List;
import java.util.Optional;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.ConjugateGradient;
import org.hipparchus.linear.RealLinearOperator;
import org.hipparchus.linear.RealVector;
import trumpet.physics.math.Matrices;
import trumpet.physics.math.Vectors;

/**
 * Solves the Hamiltonian constraint −∇²u = f = ⅛ ÂᵢⱼÂⁱʲ ψ⁻⁷ for the regular part u of ψ, for one or two punctures, on
 * one grid. Only the bare masses may differ from one solution to the next.
 */
final class PunctureSolver {
    /** Newton's method ends after a step that changes ψ by a smaller share. */
    private static final double LAST_STEP = 1e-9;
    /** The factor by which conjugate gradients reduce the residual in each of Newton's steps. */
    private static final double STEP_TOLERANCE = 1e-3;

    private static final int MOST_ITERATIONS = 60;
    private static final int MOST_LINEAR_ITERATIONS = 300;

    static final String OUT_OF_REACH =
            "the Hamiltonian constraint has no solution within reach; lower the momenta or spins";

    private final List<Puncture> holes;
    private final SpheroidalGrid grid;
    private final SpheroidalPoisson poisson;
    /** ⅛ ÂᵢⱼÂⁱʲ dV at each point. */
    private final double[] strength;
    /** 1/2r, by puncture and point. */
    private final double[][] potentials;

    /** By puncture; see {@link #spinDefect}. */
    private final double[] spinDefects;

    /** u at each point. */
    private double[] regular;
    /** u in the basis of {@link SpheroidalPoisson}. */
    private RealVector amplitudes = new ArrayRealVector();

    private PunctureSolver(List<Puncture> holes, SpheroidalGrid grid) {
        this.holes = holes;
        this.grid = grid;
        poisson = new SpheroidalPoisson(grid);
        strength = new double[grid.points()];
        regular = new double[grid.points()];
        potentials = new double[holes.size()][grid.points()];
        for (int point = 0; point < strength.length; point++) {
            double[] position = grid.position(point);
            double[] a = new double[6];
            for (int n = 0; n < holes.size(); n++) {
                holes.get(n).addTo(position, new double[4], a);
                potentials[n][point] =
                        0.5 / Vectors.distance(position, holes.get(n).position());
            }
            double square = a[0] * a[0] + a[3] * a[3] + a[5] * a[5] + 2 * (a[1] * a[1] + a[2] * a[2] + a[4] * a[4]);
            strength[point] = square / 8 * grid.volume(point);
        }
        spinDefects = holes.stream().mapToDouble(this::spinDefect).toArray();
    }

    /** Starts from u = Σ (M − m) / (2r + m), which has the ADM mass M both at infinity and behind the puncture. */
    static PunctureSolver coarsest(List<Puncture> holes) {
        PunctureSolver solver = new PunctureSolver(holes, SpheroidalGrid.coarsest(holes));
        for (int n = 0; n < holes.size(); n++) {
            double bare = holes.get(n).mass();
            double excess = holes.get(n).roughAdmMass() - bare;
            for (int point = 0; point < solver.regular.length; point++) {
                solver.regular[point] += excess / (1 / solver.potentials[n][point] + bare);
            }
        }
        return solver;
    }

    /** A solver that starts from the last solution on a finer grid, unless none is needed or allowed. */
    Optional<PunctureSolver> refined() {
        double[][][] coefficients = coefficients();
        return grid.refined(SpheroidalSeries.Tails.of(coefficients)).map(finer -> {
            PunctureSolver solver = new PunctureSolver(holes, finer);
            solver.regular = solver.poisson.interpolated(coefficients);
            return solver;
        });
    }

    SpheroidalSeries series() {
        return new SpheroidalSeries(grid, coefficients());
    }

    /** The size of the last terms of the last solution. */
    double truncation() {
        return SpheroidalSeries.Tails.of(coefficients()).largest();
    }

    private double[][][] coefficients() {
        return poisson.coefficients(amplitudes.toArray());
    }

    /** Solves for these bare masses by Newton's method, starting from the last solution. */
    AdmMasses solve(List<Puncture> punctures) {
        double[] singular = Matrices.combination(
                punctures.stream().mapToDouble(Puncture::mass).toArray(), potentials);
        for (int iteration = 0; iteration < MOST_ITERATIONS; iteration++) {
            if (step(singular) < LAST_STEP) {
                return masses(punctures, load(singular));
            }
        }
        throw new IllegalArgumentException(OUT_OF_REACH);
    }

    /** ψ = 1 + Σ m/2r + u. The solution has ψ > 1; an early iterate may not, and is raised to 1. */
    private double psi(double[] singular, int point) {
        return Math.max(1, 1 + singular[point] + regular[point]);
    }

    /** f dV at each point. */
    private double[] load(double[] singular) {
        double[] load = new double[strength.length];
        for (int point = 0; point < load.length; point++) {
            load[point] = strength[point] / seventhPower(psi(singular, point));
        }
        return load;
    }

    /** Solves (−∇² + 7f/ψ) u′ = f + 7f u/ψ for the next iterate u′, and returns the largest relative change of ψ. */
    private double step(double[] singular) {
        double[] load = load(singular);
        if (amplitudes.getDimension() == 0) {
            amplitudes = new ArrayRealVector(poisson.solve(load), false);
        }
        double[] start = poisson.onGrid(amplitudes.toArray());
        double[] screening = new double[load.length];
        for (int point = 0; point < load.length; point++) {
            screening[point] = 7 * load[point] / psi(singular, point);
            load[point] += screening[point] * (regular[point] - start[point]);
        }
        RealVector residual = new ArrayRealVector(poisson.solve(load), false).subtract(amplitudes);
        ConjugateGradient linear = new ConjugateGradient(MOST_LINEAR_ITERATIONS, STEP_TOLERANCE, false);
        amplitudes = amplitudes.add(linear.solve(new Linearised(screening), residual));
        double[] next = poisson.onGrid(amplitudes.toArray());
        double change = 0;
        for (int point = 0; point < next.length; point++) {
            change = Math.max(change, Math.abs(next[point] - regular[point]) / psi(singular, point));
        }
        regular = next;
        return change;
    }

    /**
     * The ADM masses need u at the punctures and at infinity. It is taken from the integral u = ∫ f dV / 4πr, which
     * converges faster there than the series does.
     */
    private AdmMasses masses(List<Puncture> punctures, double[] load) {
        RealVector source = new ArrayRealVector(load, false);
        double[] atPunctures = new double[potentials.length];
        for (int n = 0; n < atPunctures.length; n++) {
            atPunctures[n] = source.dotProduct(new ArrayRealVector(potentials[n], false)) / (2 * Math.PI)
                    + spinDefects[n]
                            * seventhPower(
                                    2 * holes.get(n).core() / punctures.get(n).mass());
        }
        return AdmMasses.of(punctures, atPunctures, source.getL1Norm() / (4 * Math.PI));
    }

    /**
     * The quadrature error of u = ∫ f dV / 4πr at a spinning puncture, for a bare mass of 2a, with a the puncture's
     * core. It comes from the one term that is not smooth there, f ≈ (9/4) |S × x|² (2/m)⁷ / r. The model (9/4) |S ×
     * x|² / r (a + r)⁷ has the same term and the exact integral S² / 40a⁴, so the grid's error on the model is the
     * correction.
     */
    private double spinDefect(Puncture hole) {
        double core = hole.core();
        double defect = Vectors.dot(hole.spin(), hole.spin()) / (40 * core * core * core * core);
        for (int point = 0; point < grid.points() && Vectors.norm(hole.spin()) > 0; point++) {
            double[] offset = Vectors.plus(grid.position(point), -1, hole.position());
            double r = Vectors.norm(offset);
            double across = Vectors.norm(Vectors.cross(hole.spin(), offset)) / r;
            defect -= 2.25 * across * across / seventhPower(core + r) * grid.volume(point) / (4 * Math.PI);
        }
        return defect;
    }

    private static double seventhPower(double x) {
        double cube = x * x * x;
        return cube * cube * x;
    }

    /** −∇² + 7f/ψ on amplitudes. It is symmetric, and its eigenvalues lie between 1 and about 8 on any grid. */
    private final class Linearised implements RealLinearOperator {
        private final double[] screening;

        Linearised(double[] screening) {
            this.screening = screening;
        }

        @Override
        public int getRowDimension() {
            return amplitudes.getDimension();
        }

        @Override
        public int getColumnDimension() {
            return amplitudes.getDimension();
        }

        @Override
        public RealVector operate(RealVector x) {
            double[] load = poisson.onGrid(x.toArray());
            for (int point = 0; point < load.length; point++) {
                load[point] *= screening[point];
            }
            return x.add(new ArrayRealVector(poisson.solve(load), false));
        }
    }
}
