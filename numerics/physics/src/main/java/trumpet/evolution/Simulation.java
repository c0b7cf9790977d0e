package trumpet.evolution;

import java.util.List;
import java.util.function.Function;
import trumpet.physics.diagnostics.Diagnostic;
import trumpet.physics.diagnostics.DiagnosticSetup;
import trumpet.physics.diagnostics.Diagnostics;
import trumpet.scheme.DgStepping;
import trumpet.scheme.Method;
import trumpet.scheme.element.Workspace;
import trumpet.scheme.mesh.Agglomeration;
import trumpet.scheme.mesh.Mesh;
import trumpet.scheme.mesh.MeshChange;
import trumpet.scheme.mesh.MeshUpdate;

/** A problem made ready to run, with the tools of each thread. Threads share it. */
public final class Simulation {
    private final Problem problem;
    private final Method method;

    private final Function<DiagnosticSetup, List<Diagnostic<?>>> diagnostics;

    @SuppressWarnings("ThreadLocalUsage") // The tools are bound to this problem.
    private final ThreadLocal<Workspace> workspaces;

    @SuppressWarnings("ThreadLocalUsage")
    private final ThreadLocal<Observer> observers;

    public Simulation(Problem problem) {
        this(problem, Diagnostics::all);
    }

    public Simulation(Problem problem, Function<DiagnosticSetup, List<Diagnostic<?>>> diagnostics) {
        this.problem = problem;
        this.diagnostics = diagnostics;
        method = problem.method();
        workspaces = ThreadLocal.withInitial(() -> new Workspace(method));
        observers = ThreadLocal.withInitial(() -> new Observer(problem, newDiagnostics(), workspace()));
    }

    public Problem problem() {
        return problem;
    }

    public Method method() {
        return method;
    }

    Workspace workspace() {
        return workspaces.get();
    }

    Observer observer() {
        return observers.get();
    }

    /** Instances for one thread. */
    public List<Diagnostic<?>> newDiagnostics() {
        return diagnostics.apply(new DiagnosticSetup(method, problem.model(), problem.data(), problem.output()));
    }

    /**
     * The patches that a change rebuilds. While the mesh is being fitted to the initial data, that is all of them. So
     * it is in a well-balanced run if either mesh is uniform: there, patches reuse the error of the equilibrium's step,
     * and would not answer a new neighbour that computes it.
     */
    public MeshUpdate update(Mesh mesh, MeshChange change, boolean fromInitialData) {
        MeshUpdate update = mesh.changed(change);
        if (problem.timing().stepping() == DgStepping.AGGLOMERATED) {
            update = Agglomeration.withNeighbours(update);
        }
        boolean uniform = mesh.plan().refined().isEmpty()
                || update.after().plan().refined().isEmpty();
        return fromInitialData || (uniform && problem.safeguards().equilibrium().isPresent())
                ? update.alsoRebuilding(patch -> true)
                : update;
    }
}
