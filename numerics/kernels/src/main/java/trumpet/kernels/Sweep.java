package trumpet.kernels;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.lang.invoke.MethodHandles;
import java.util.List;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentMap;

/**
 * A matrix applied to runs of an array, by a loop that is compiled for its shape alone. With constant strides C2 needs
 * one index where {@link Combination} needs one for each term, and is up to twice as fast. Each shape costs a
 * compilation, so this is for the few operators that dominate a run. The results are those of a combination, bit for
 * bit.
 */
abstract class Sweep {
    /** The most terms in a sum: a line of nodes at the highest degree. */
    static final int MOST_TERMS = 10;

    /**
     * For each block and each row of the matrix, a run of the output is the weighted sum of runs of the input.
     *
     * @param offsets where each term's run starts, after the first term's
     * @param blockStride the distance between blocks of the input; the output's runs follow each other
     */
    record Form(List<Integer> offsets, int length, int rows, int blocks, int blockStride, boolean adding) {}

    private static final ConcurrentMap<Form, Sweep> KNOWN = new ConcurrentHashMap<>();

    Sweep() {}

    static Sweep of(Form form) {
        return KNOWN.computeIfAbsent(form, Sweep::define);
    }

    /** Loads a copy of {@link SweepTemplate} whose constants are those of the form. */
    private static Sweep define(Form form) {
        try (InputStream template = requireNonNull(Sweep.class.getResourceAsStream("SweepTemplate.class"))) {
            return MethodHandles.lookup()
                    .defineHiddenClassWithClassData(template.readAllBytes(), form, true)
                    .lookupClass()
                    .asSubclass(Sweep.class)
                    .getDeclaredConstructor()
                    .newInstance();
        } catch (IOException | ReflectiveOperationException e) {
            throw new IllegalStateException("Cannot load the loop for " + form, e);
        }
    }

    /** The weights are by row, term and lane. */
    abstract void simdApply(double[] weights, double[] in, int from, double[] out, int to);
}
