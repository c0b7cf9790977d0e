package trumpet.scheme.patch;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import trumpet.kernels.VectorOps;
import trumpet.scheme.Method;
import trumpet.scheme.Representation;
import trumpet.scheme.element.Element;
import trumpet.scheme.element.Projections;
import trumpet.scheme.element.Workspace;
import trumpet.scheme.exchange.BoundaryData;
import trumpet.scheme.exchange.PatchElement;
import trumpet.scheme.mesh.Mesh;
import trumpet.scheme.mesh.Patch;

/**
 * Well-balancing, Eq. (42). With S one step of the scheme and uₑ a stationary solution, the equilibrium,
 *
 * <pre>
 * uⁿ⁺¹ = S(uⁿ) − (S(uₑ) − uₑ).
 * </pre>
 *
 * The bracket is pure truncation error, and a well-balanced run that starts from uₑ stays there. A second stepper
 * computes S(uₑ), with the same schemes and with messages of its own.
 */
final class WellBalancing {
    /**
     * Time steps are rounded to this many bits. Those that differ by round-off alone then become equal, and the error
     * need not be computed again.
     */
    private static final int STEP_BITS = 36;

    private final PatchStepper stepper;
    private final List<Element> elements;
    /** For each element, its state and then its exterior states. */
    private final List<List<double[]>> equilibria;

    /** S(uₑ) − uₑ, laid out as {@link #equilibria}. */
    private final List<List<double[]>> errors;
    /**
     * Whether steps of equal length have the same error. That holds only on a mesh of one level: next to a coarser
     * level, the error differs from one third of its step to the next.
     */
    private final boolean reusable;

    /** The Δt to which the errors belong, or zero if they have to be computed. */
    private double knownFor;

    private boolean stepping;

    WellBalancing(
            Mesh mesh, Patch patch, long coarseSteps, Projections.StateFunction equilibrium, Workspace workspace) {
        Method method = workspace.method();
        elements = patch.cells().stream()
                .map(cell -> Projections.sample(method, cell, method.representation(mesh, cell), equilibrium))
                .toList();
        stepper = PatchStepper.ofEquilibrium(mesh, patch, elements, coarseSteps, workspace);
        elements.forEach(element -> workspace.algebraicConstraints().impose(element, 0));
        workspace.algebraicConstraints().takeRepairs();
        equilibria = copies();
        errors = copies();
        reusable = mesh.plan().refined().isEmpty();
    }

    static double rounded(double step) {
        int shift = STEP_BITS - Math.getExponent(step);
        return Math.scalb(Math.rint(Math.scalb(step, shift)), -shift);
    }

    private static List<double[]> arrays(Element element) {
        List<double[]> arrays = new ArrayList<>(List.of(element.state()));
        element.exteriors().forEach(exterior -> arrays.add(exterior.state()));
        return arrays;
    }

    private List<List<double[]>> copies() {
        return elements.stream()
                .map(element -> arrays(element).stream().map(double[]::clone).toList())
                .toList();
    }

    PatchStepper stepper() {
        return stepper;
    }

    /**
     * Advances the equilibrium as far as its messages allow, and returns whether the error of the next step is known.
     */
    boolean advance(double step, Workspace workspace, Consumer<List<BoundaryData>> post) {
        if (knownFor == step) {
            return true;
        }
        if (!stepping) {
            stepper.allow(1, step);
        }
        stepping = !stepper.advance(workspace, post);
        for (int n = 0; !stepping && n < elements.size(); n++) {
            List<double[]> stepped = arrays(elements.get(n));
            for (int k = 0; k < stepped.size(); k++) {
                double[] equilibrium = equilibria.get(n).get(k);
                System.arraycopy(stepped.get(k), 0, errors.get(n).get(k), 0, equilibrium.length);
                VectorOps.simdAdd(-1, equilibrium, 0, errors.get(n).get(k), 0, equilibrium.length);
                System.arraycopy(equilibrium, 0, stepped.get(k), 0, equilibrium.length);
            }
        }
        knownFor = stepping ? 0 : step;
        return !stepping;
    }

    void subtractFrom(List<PatchElement> patchElements) {
        for (int n = 0; n < patchElements.size(); n++) {
            List<double[]> arrays = arrays(patchElements.get(n).element);
            for (int k = 0; k < arrays.size(); k++) {
                VectorOps.simdAdd(-1, errors.get(n).get(k), 0, arrays.get(k), 0, arrays.get(k).length);
            }
        }
    }

    /**
     * Ends the step. A troubled cell has discarded the candidate from which the error was subtracted, so it is
     * subtracted again from the recomputed means. It is still the error of the DG step, as in the neighbours, which
     * keeps the scheme conservative.
     */
    void finish(List<PatchElement> patchElements, Workspace workspace) {
        for (int n = 0; n < patchElements.size(); n++) {
            if (patchElements.get(n).element.isLimited()) {
                double[] means = patchElements.get(n).element.resolved().state();
                double[] error = new double[means.length];
                Projections.conversion(workspace.method(), Representation.NODES, Representation.AVERAGES)
                        .set(errors.get(n).get(0), 0, error, 0, workspace.scratch());
                VectorOps.simdAdd(-1, error, 0, means, 0, means.length);
            }
        }
        knownFor = reusable ? knownFor : 0;
    }
}
