package trumpet.physics.diagnostics;

import java.io.IOException;
import java.util.List;
import trumpet.scheme.element.Element;
import trumpet.scheme.element.Workspace;

/**
 * Something that a run measures on each patch, reduces over the domain, and writes. {@link Diagnostics} registers them,
 * and docs/extending.md has an example.
 *
 * <p>Each thread that measures has its own instance, so {@link #measure} may keep scratch memory. The other methods
 * must keep nothing: they run on another node, and a resumed run repeats none of the earlier steps.
 *
 * @param <R> the result for the whole domain
 */
public interface Diagnostic<R> {
    boolean isDue(Moment moment);

    /** Measures the elements of one patch, which it must not change. Empty if the patch has nothing to add. */
    double[] measure(List<Element> elements, Moment moment, Workspace workspace);

    /** Combines the measurements that are not empty. They come in the order of the patches, whoever was first. */
    R reduce(List<double[]> measurements);

    void write(R result, Moment moment, DiagnosticOutput output) throws IOException;

    /**
     * The names of the time series to which it appends, each as a regular expression. A run that resumes or rolls back
     * cuts these files back to its checkpoint, by the time in their first column.
     */
    default List<String> series() {
        return List.of();
    }
}
