package trumpet.physics.initialdata;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.IntPredicate;
import org.hipparchus.exception.MathRuntimeException;
import org.jspecify.annotations.Nullable;
import trumpet.equations.Field;

/** Conformally flat, maximally sliced black holes, with α = ψ⁻² and no shift. */
public final class PunctureData implements InitialData {
    private final List<Puncture> punctures;
    /** The regular part of ψ, which vanishes if all holes are at rest. */
    private final @Nullable SpheroidalSeries regular;

    private final AdmMasses masses;
    private final double error;

    private PunctureData(List<Puncture> punctures, @Nullable SpheroidalSeries regular, AdmMasses masses, double error) {
        this.punctures = List.copyOf(punctures);
        this.regular = regular;
        this.masses = masses;
        this.error = error;
    }

    /**
     * Solves the constraints, on finer grids until the series of the solution has converged or the grid is the finest.
     *
     * @param hasTargetMass says by index which masses are ADM masses of their punctures, to be met by adjusting the
     *     bare ones
     * @throws IllegalArgumentException if there is no such solution
     */
    public static PunctureData solve(List<Puncture> given, IntPredicate hasTargetMass) {
        BareMasses bare = new BareMasses(given, hasTargetMass);
        if (given.stream().allMatch(Puncture::isAtRest)) {
            AdmMasses masses = bare.adjust(AdmMasses::atRest);
            return new PunctureData(bare.punctures(), null, masses, 0);
        }
        if (given.size() > 2) {
            throw new IllegalArgumentException("more than two punctures must all be at rest and without spin");
        }
        try {
            return solveOnGrids(bare);
        } catch (MathRuntimeException e) {
            throw new IllegalArgumentException(PunctureSolver.OUT_OF_REACH, e);
        }
    }

    private static PunctureData solveOnGrids(BareMasses bare) {
        PunctureSolver solver = PunctureSolver.coarsest(bare.punctures());
        AdmMasses masses = bare.adjust(solver::solve);
        double change = 0;
        for (Optional<PunctureSolver> finer = solver.refined(); finer.isPresent(); finer = solver.refined()) {
            solver = finer.get();
            change = solver.solve(bare.punctures()).relativeDifference(masses);
            masses = bare.adjust(solver::solve);
        }
        return new PunctureData(bare.punctures(), solver.series(), masses, Math.max(change, solver.truncation()));
    }

    /**
     * An estimate of the relative error of the ADM masses, on the safe side: their change in the last refinement of the
     * grid, or the last terms of the series for ψ if those are larger. It is zero for holes at rest, which are exact.
     */
    public double error() {
        return error;
    }

    @Override
    public void evaluate(double[] position, double[] state) {
        double[] curvature = new double[6];
        double[] psi = psi(position, curvature);
        double w = 1 / (psi[0] * psi[0]);
        InitialData.setFlat(state);
        state[Field.LAPSE.row()] = w;
        state[Field.CONFORMAL_FACTOR.row()] = w;
        for (int i = 0; i < 3; i++) {
            state[Field.CONFORMAL_GRADIENT.row(i)] = -2 * w / psi[0] * psi[1 + i];
            state[Field.LAPSE_GRADIENT.row(i)] = state[Field.CONFORMAL_GRADIENT.row(i)];
        }
        for (int n = 0; n < curvature.length; n++) {
            state[Field.CURVATURE.row() + n] = w * w * w * curvature[n];
        }
    }

    /** ψ and its gradient. Adds ψ⁶Ãᵢⱼ to {@code curvature}. */
    private double[] psi(double[] position, double[] curvature) {
        double[] psi = {1, 0, 0, 0};
        for (Puncture puncture : punctures) {
            puncture.addTo(position, psi, curvature);
        }
        if (regular != null) {
            regular.addTo(position, psi);
        }
        return psi;
    }

    /** The ADM mass in the asymptotically flat end behind one puncture. */
    public double admMassOf(int index) {
        return masses.each()[index];
    }

    @Override
    public OptionalDouble admMass() {
        return OptionalDouble.of(masses.total());
    }

    @Override
    public List<Puncture> punctures() {
        return punctures;
    }
}
