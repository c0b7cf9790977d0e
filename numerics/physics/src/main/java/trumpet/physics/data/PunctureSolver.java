package trumpet.physics.data;

import java.util.List;
import trumpet.physics.Vectors;

/** Solves the Hamiltonian constraint ∇²u = −⅛ ÂᵢⱼÂⁱʲ ψ⁻⁷ for the regular part u of ψ, for one or two punctures. */
final class PunctureSolver {
    private static final double TOLERANCE = 1e-12;
    private static final int MOST_ITERATIONS = 400;

    private final Spheroidal coordinates;
    private final SpheroidalPoisson poisson;
    private final double[][][] solution = SpheroidalPoisson.newGrid();

    /** A single puncture takes one focus, and the other is empty. */
    PunctureSolver(List<Puncture> punctures) {
        Puncture first = punctures.get(0);
        double[] second = punctures.size() > 1
                ? punctures.get(1).position()
                : Vectors.plus(first.position(), first.mass(), new double[] {0, 0, -1});
        coordinates = Spheroidal.around(first.position(), second, first.momentum());
        poisson = new SpheroidalPoisson(coordinates);
    }

    /**
     * Iterates on the source, from the previous solution. A larger u lowers the source, so plain iteration overshoots;
     * the update is damped, and more so whenever it grows.
     */
    SpheroidalSeries solve(List<Puncture> punctures) {
        double[][][] singular = SpheroidalPoisson.newGrid();
        double[][][] strength = SpheroidalPoisson.newGrid();
        forEachPoint((i, j, k) -> {
            double[] position = poisson.position(i, j, k);
            double[] psi = {1, 0, 0, 0};
            double[] a = new double[6];
            punctures.forEach(puncture -> puncture.addTo(position, psi, a));
            singular[i][j][k] = psi[0];
            strength[i][j][k] =
                    -(a[0] * a[0] + a[3] * a[3] + a[5] * a[5] + 2 * (a[1] * a[1] + a[2] * a[2] + a[4] * a[4])) / 8;
        });
        double[][][] source = SpheroidalPoisson.newGrid();
        double damping = 0.95;
        double previous = Double.POSITIVE_INFINITY;
        for (int iteration = 0; iteration < MOST_ITERATIONS; iteration++) {
            forEachPoint((i, j, k) -> {
                double psi = singular[i][j][k] + solution[i][j][k];
                double cube = psi * psi * psi;
                source[i][j][k] = strength[i][j][k] / (cube * cube * psi);
            });
            double[][][] coefficients = poisson.solve(source);
            double change = moveTowards(poisson.onGrid(coefficients), damping);
            if (change < TOLERANCE) {
                return new SpheroidalSeries(coordinates, coefficients);
            }
            damping *= change > (1 - damping / 2) * previous ? 0.7 : 1;
            previous = change;
        }
        throw new IllegalArgumentException(
                "the Hamiltonian constraint has no solution within reach; lower the momenta or spins");
    }

    private double moveTowards(double[][][] target, double share) {
        double[] largest = {0};
        forEachPoint((i, j, k) -> {
            double change = target[i][j][k] - solution[i][j][k];
            solution[i][j][k] += share * change;
            largest[0] = Math.max(largest[0], Math.abs(change));
        });
        return largest[0];
    }

    private interface GridAction {
        void at(int i, int j, int k);
    }

    private void forEachPoint(GridAction action) {
        for (int i = 0; i < solution.length; i++) {
            for (int j = 0; j < solution[i].length; j++) {
                for (int k = 0; k < solution[i][j].length; k++) {
                    action.at(i, j, k);
                }
            }
        }
    }
}
