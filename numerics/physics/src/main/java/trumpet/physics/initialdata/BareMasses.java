package trumpet.physics.initialdata;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.DecompositionSolver;
import org.hipparchus.linear.LUDecomposition;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;
import org.jspecify.annotations.Nullable;
import trumpet.physics.math.Vectors;

/** Finds the bare masses that give punctures their target ADM masses, by Newton's method. */
final class BareMasses {
    /** Nearer to {@link Puncture#EXTREME_SPIN}, the ADM mass hardly depends on the bare one. */
    private static final double HIGHEST_SPIN = 0.92;

    private static final double TOLERANCE = 1e-10;
    private static final int MOST_ITERATIONS = 40;
    /** An ADM mass is convex in the bare one, so a step to below zero means that the target is too low. */
    private static final int MOST_STEPS_BELOW_ZERO = 2;

    private final List<Puncture> given;
    private final int[] targeted;
    private final List<Puncture> bare;
    /** The Jacobian of the relative mass errors by ln(bare mass). It is reused while each step gains a factor of 50. */
    private @Nullable DecompositionSolver jacobian;

    BareMasses(List<Puncture> given, IntPredicate hasTargetMass) {
        this.given = given;
        targeted = IntStream.range(0, given.size()).filter(hasTargetMass).toArray();
        bare = new ArrayList<>(given);
        for (int n : targeted) {
            double target = given.get(n).mass();
            double spin = Vectors.norm(given.get(n).spin()) / (target * target);
            if (spin > HIGHEST_SPIN + 1e-9) {
                throw new IllegalArgumentException(String.format(
                        Locale.ROOT,
                        "puncture %d has a spin of %.4f times its ADM mass squared; Bowen-York data reach %.2f",
                        n + 1,
                        spin,
                        HIGHEST_SPIN));
            }
            // The first guess is a fit to single holes.
            double share = spin / Puncture.EXTREME_SPIN;
            scale(bare, n, StrictMath.pow(1 - share * share, 0.37));
        }
    }

    /** The punctures, with the bare masses found so far. */
    List<Puncture> punctures() {
        return List.copyOf(bare);
    }

    /**
     * Iterates, from the bare masses found so far, until {@code measure} gives the target ADM masses. Its last call is
     * with the final bare masses, so a solver behind it ends with the matching solution.
     */
    AdmMasses adjust(Function<List<Puncture>, AdmMasses> measure) {
        double previous = Double.POSITIVE_INFINITY;
        int stepsBelowZero = 0;
        for (int iteration = 0; iteration < MOST_ITERATIONS && stepsBelowZero <= MOST_STEPS_BELOW_ZERO; iteration++) {
            AdmMasses masses = measure.apply(punctures());
            RealVector misses = misses(masses);
            double miss = misses.getLInfNorm();
            if (miss < TOLERANCE) {
                return masses;
            }
            if (jacobian == null || miss > 0.02 * previous) {
                jacobian = differentiate(measure, misses);
            }
            if (!jacobian.isNonSingular()) {
                break;
            }
            previous = miss;
            RealVector step = jacobian.solve(misses);
            stepsBelowZero += step.getMaxValue() >= 1 ? 1 : 0;
            for (int i = 0; i < targeted.length; i++) {
                scale(bare, targeted[i], Math.max(0.4, 1 - step.getEntry(i)));
            }
        }
        throw new IllegalArgumentException("no bare masses give these ADM masses; lower the momenta or spins");
    }

    private RealVector misses(AdmMasses masses) {
        return new ArrayRealVector(Arrays.stream(targeted)
                .mapToDouble(n -> masses.each()[n] / given.get(n).mass() - 1)
                .toArray());
    }

    private DecompositionSolver differentiate(Function<List<Puncture>, AdmMasses> measure, RealVector misses) {
        double step = 1e-5;
        RealMatrix matrix = MatrixUtils.createRealMatrix(targeted.length, targeted.length);
        for (int i = 0; i < targeted.length; i++) {
            List<Puncture> heavier = new ArrayList<>(bare);
            scale(heavier, targeted[i], 1 + step);
            matrix.setColumnVector(
                    i, misses(measure.apply(heavier)).subtract(misses).mapDivide(step));
        }
        return new LUDecomposition(matrix).getSolver();
    }

    private static void scale(List<Puncture> punctures, int index, double factor) {
        punctures.set(
                index,
                punctures.get(index).withMass(factor * punctures.get(index).mass()));
    }
}
