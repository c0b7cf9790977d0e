package trumpet.physics.initialdata;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.IntPredicate;
import org.hipparchus.exception.MathRuntimeException;
import trumpet.physics.math.Vectors;

/** Conformally flat, maximally sliced black holes, with α = ψ⁻² and no shift. */
public final class PunctureData implements AdmData {
    /** Two holes whose total mass over their distance is smaller can be solved one by one. */
    private static final double FAR_APART = 1e-3;

    /** A term of the regular part u of ψ, whose coordinates start at {@code origin}. */
    private record Term(SpheroidalSeries series, double[] origin) {}

    private final List<Puncture> punctures;
    /** None if all holes are at rest, one for each hole if they were solved one by one, and otherwise one. */
    private final List<Term> regular;

    private final AdmMasses masses;
    private final double error;

    private PunctureData(List<Puncture> punctures, List<Term> regular, AdmMasses masses, double error) {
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
            return new PunctureData(bare.punctures(), List.of(), masses, 0);
        }
        if (given.size() > 2) {
            throw new IllegalArgumentException("more than two punctures must all be at rest and without spin");
        }
        if (given.size() == 1 || interaction(given) > FAR_APART) {
            return solveTogether(bare);
        }
        // From about 10⁷ masses apart, one grid cannot resolve both holes, and it is better to neglect their
        // interaction.
        try {
            PunctureData together = solveTogether(bare);
            return together.error <= interaction(given) ? together : solveOneByOne(given, hasTargetMass);
        } catch (IllegalArgumentException e) {
            return solveOneByOne(given, hasTargetMass);
        }
    }

    /** (M₁ + M₂)/d, which bounds the share by which either of two holes changes the other's ADM mass. */
    private static double interaction(List<Puncture> pair) {
        return (pair.get(0).roughAdmMass() + pair.get(1).roughAdmMass())
                / Vectors.distance(pair.get(0).position(), pair.get(1).position());
    }

    /**
     * u = u₁ + u₂, each that of one hole alone. It is solved at the origin, where coordinates have all their digits.
     */
    private static PunctureData solveOneByOne(List<Puncture> pair, IntPredicate hasTargetMass) {
        List<Puncture> punctures = new ArrayList<>();
        List<Term> regular = new ArrayList<>();
        double[] masses = new double[2];
        double total = 0;
        double error = interaction(pair);
        for (int n = 0; n < 2; n++) {
            Puncture hole = pair.get(n);
            boolean isTarget = hasTargetMass.test(n);
            PunctureData alone = solve(
                    List.of(new Puncture(hole.mass(), new double[3], hole.momentum(), hole.spin())), only -> isTarget);
            punctures.add(hole.withMass(alone.punctures.get(0).mass()));
            alone.regular.forEach(term -> regular.add(new Term(term.series(), hole.position())));
            masses[n] = alone.admMassOf(0);
            total += alone.masses.total();
            error = Math.max(error, alone.error);
        }
        return new PunctureData(punctures, regular, new AdmMasses(masses, total), error);
    }

    private static PunctureData solveTogether(BareMasses bare) {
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
        return new PunctureData(
                bare.punctures(),
                List.of(new Term(solver.series(), new double[3])),
                masses,
                Math.max(change, solver.truncation()));
    }

    /**
     * An estimate of the relative error of the ADM masses, on the safe side: their change in the last refinement of the
     * grid, or the last terms of the series for ψ if those are larger. It is zero for holes at rest, which are exact,
     * and at least (M₁ + M₂)/d for holes that were solved one by one.
     */
    public double error() {
        return error;
    }

    @Override
    public AdmPoint at(double[] position) {
        double[] curvature = new double[6];
        double[] psi = psi(position, curvature);
        double w = 1 / (psi[0] * psi[0]);
        double[] gradient = Vectors.scaled(new double[] {psi[1], psi[2], psi[3]}, -2 * w / psi[0]);
        return new AdmPoint(w, gradient, new SliceGeometry.ConformallyFlat(w, gradient, curvature));
    }

    /** ψ and its gradient. Adds Âᵢⱼ = ψ⁶Ãᵢⱼ to {@code curvature}. */
    private double[] psi(double[] position, double[] curvature) {
        double[] psi = {1, 0, 0, 0};
        for (Puncture puncture : punctures) {
            puncture.addTo(position, psi, curvature);
        }
        for (Term term : regular) {
            term.series().addTo(Vectors.plus(position, -1, term.origin()), psi);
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
