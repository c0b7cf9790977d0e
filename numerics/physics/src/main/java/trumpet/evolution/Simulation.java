package trumpet.evolution;

import trumpet.physics.diagnostics.OutputSettings;
import trumpet.physics.diagnostics.SamplePoints;
import trumpet.physics.waves.Multipoles;
import trumpet.scheme.Method;
import trumpet.scheme.element.Workspace;
import trumpet.scheme.mesh.Mesh;
import trumpet.scheme.mesh.MeshPlan;

/** A problem made ready to run, with the tools of each thread. Threads share it. */
public final class Simulation {
    private final Problem problem;
    private final Method method;

    @SuppressWarnings("ThreadLocalUsage") // The tools are bound to this problem.
    private final ThreadLocal<Workspace> workspaces;

    @SuppressWarnings("ThreadLocalUsage")
    private final ThreadLocal<Observer> observers;

    public Simulation(Problem problem) {
        this.problem = problem;
        method = problem.method();
        workspaces = ThreadLocal.withInitial(() -> new Workspace(method));
        observers = ThreadLocal.withInitial(() -> new Observer(
                workspace(),
                problem.model(),
                problem.data(),
                problem.output(),
                problem.refinement().indicator()));
    }

    /** A mesh, with the places in it of the points at which the run measures. */
    public record Layout(Mesh mesh, SamplePoints states, SamplePoints spheres) {}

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

    public Layout layout(MeshPlan plan) {
        Mesh mesh = new Mesh(problem.domain(), plan);
        OutputSettings output = problem.output();
        return new Layout(
                mesh,
                new SamplePoints(mesh, output.statePoints()),
                new SamplePoints(mesh, Multipoles.points(output.waveCenter(), output.waveRadii())));
    }
}
