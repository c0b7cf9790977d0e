package trumpet.physics.data;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import trumpet.equations.Field;

/** Conformally flat, maximally sliced black holes, with α = ψ⁻² and no shift. */
public final class PunctureData implements InitialData {
    private static final int MOST_MASS_ITERATIONS = 100;

    private final List<Puncture> punctures;
    /** The regular part of ψ, which vanishes if all holes are at rest. */
    private final @Nullable SpheroidalSeries regular;

    private PunctureData(List<Puncture> punctures, @Nullable PunctureSolver solver) {
        this.punctures = List.copyOf(punctures);
        regular = solver == null ? null : solver.solve(punctures);
    }

    /**
     * Solves the constraints.
     *
     * @param hasTargetMass says by index which masses are ADM masses of their punctures, to be met by adjusting the
     *     bare ones
     * @throws IllegalArgumentException if there is no such solution
     */
    public static PunctureData solve(List<Puncture> given, IntPredicate hasTargetMass) {
        boolean atRest = given.stream().allMatch(Puncture::isAtRest);
        if (!atRest && given.size() > 2) {
            throw new IllegalArgumentException("more than two punctures must all be at rest and without spin");
        }
        PunctureSolver solver = atRest ? null : new PunctureSolver(given);
        List<Puncture> bare = new ArrayList<>(given);
        for (int iteration = 0; iteration < MOST_MASS_ITERATIONS; iteration++) {
            PunctureData data = new PunctureData(bare, solver);
            double miss = 0;
            for (int n : IntStream.range(0, given.size()).filter(hasTargetMass).toArray()) {
                double ratio = given.get(n).mass() / data.admMassOf(n);
                miss = Math.max(miss, Math.abs(ratio - 1));
                bare.set(n, bare.get(n).withMass(bare.get(n).mass() * ratio));
            }
            if (miss < 1e-10) {
                return data;
            }
        }
        throw new IllegalArgumentException("no bare masses give these ADM masses; lower the momenta or spins");
    }

    @Override
    public void evaluate(double[] position, double[] state) {
        double[] curvature = new double[6];
        double[] psi = psi(punctures, position, curvature);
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

    /** ψ and its gradient, with the singular parts of some punctures. */
    private double[] psi(List<Puncture> included, double[] position, double[] curvature) {
        double[] psi = {1, 0, 0, 0};
        for (Puncture puncture : included) {
            puncture.addTo(position, psi, curvature);
        }
        if (regular != null) {
            regular.addTo(position, psi);
        }
        return psi;
    }

    /** The ADM mass in the asymptotically flat end behind one puncture. */
    public double admMassOf(int index) {
        List<Puncture> others = new ArrayList<>(punctures);
        Puncture puncture = others.remove(index);
        return puncture.mass() * psi(others, puncture.position(), new double[6])[0];
    }

    @Override
    public OptionalDouble admMass() {
        return OptionalDouble.of(
                punctures.stream().mapToDouble(Puncture::mass).sum() + (regular == null ? 0 : 2 * regular.falloff()));
    }

    @Override
    public List<Puncture> punctures() {
        return punctures;
    }
}
