package trumpet.evolution;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import trumpet.evolution.amr.MeshPlanner;
import trumpet.physics.diagnostics.Norms;
import trumpet.physics.diagnostics.Observation;
import trumpet.physics.diagnostics.Sample;
import trumpet.physics.diagnostics.StateHash;
import trumpet.physics.holes.Holes;
import trumpet.physics.holes.LocalField;
import trumpet.physics.waves.Multipoles;
import trumpet.scheme.mesh.Mesh;
import trumpet.scheme.mesh.MeshPlan;
import trumpet.scheme.patch.StepReport;

/**
 * The bookkeeping of a run: it issues the orders, and turns the patches' observations into snapshots. Each step is
 * planned from what was observed {@link #LOOKAHEAD} steps before, so that no patch waits for a global reduction.
 */
public final class StepControl {
    public static final int LOOKAHEAD = 3;

    /** The wave speeds outgrew the margin of the time step. */
    public static final class UnstableStepException extends RuntimeException {
        private static final long serialVersionUID = 1;

        UnstableStepException(StepOrder order, double limit) {
            super(String.format(
                    Locale.ROOT,
                    "the time step %.4g exceeded the stable one, %.4g, at t = %.6g, because wave speeds grew"
                            + " faster than its margin allows; resume with a smaller time.safety",
                    order.end() - order.start(),
                    limit,
                    order.end()));
        }
    }

    private record Pending(StepOrder order, Map<Integer, Observation> observations) {}

    private final Simulation simulation;
    private final Problem problem;
    private final StepPlanner planner;
    private final MeshPlanner meshPlanner;
    private final Deque<Pending> pending = new ArrayDeque<>();
    private Mesh mesh;
    private boolean meshMayChange;
    private long updatesPerStep;
    private RunState state;

    public StepControl(Simulation simulation, MeshPlanner meshPlanner, Mesh mesh, RunState state) {
        this.simulation = simulation;
        this.meshPlanner = meshPlanner;
        this.mesh = mesh;
        this.state = state;
        problem = simulation.problem();
        planner = new StepPlanner(problem);
        meshMayChange = meshPlanner.mayChange(mesh);
        updatesPerStep = CostEstimate.updatesPerStep(mesh, simulation.method());
    }

    public RunState state() {
        return state;
    }

    public Mesh mesh() {
        return mesh;
    }

    /** Whether every order has been answered. */
    public boolean isIdle() {
        return pending.isEmpty();
    }

    public boolean hasReachedEnd() {
        return state.hasStarted() && planner.isOver(state.time());
    }

    /** The next order, unless it has to wait for observations or a new mesh, or the run is over. */
    public Optional<StepOrder> nextOrder(boolean checkpoint) {
        if (state.nextPlan() != null) {
            return Optional.empty();
        }
        if (!state.hasStarted()) {
            return isIdle() ? Optional.of(issue(planner.initial(forecast(0, state.holes())))) : Optional.empty();
        }
        double start = isIdle() ? state.time() : pending.getLast().order().end();
        if (pending.size() == LOOKAHEAD
                || planner.isOver(start)
                || (!isIdle() && pending.getLast().order().has(Task.REGRID))) {
            return Optional.empty();
        }
        return Optional.of(issue(planner.next(
                state.step() + pending.size() + 1,
                start,
                state.forecasts().get(pending.size()),
                checkpoint,
                meshMayChange)));
    }

    /** The order that measures the present state for the summary. It leaves the run as it is. */
    public StepOrder closingOrder(boolean checkpoint) {
        Set<Task> tasks = checkpoint
                ? EnumSet.of(Task.SERIES, Task.DIGEST, Task.CHECKPOINT)
                : EnumSet.of(Task.SERIES, Task.DIGEST);
        return issue(new StepOrder(state.step(), state.time(), state.time(), tasks, List.of()));
    }

    private StepOrder issue(StepOrder order) {
        pending.add(new Pending(order, new TreeMap<>()));
        return order;
    }

    public void record(Observation observation) {
        pending.stream()
                .filter(open -> open.order().step() == observation.step())
                .findFirst()
                .orElseThrow()
                .observations()
                .put(observation.patch(), observation);
    }

    /** The oldest order's snapshot, once every patch has answered it. Initial data that needs a finer mesh has none. */
    public Optional<Snapshot> poll() {
        if (isIdle()
                || pending.getFirst().observations().size() < mesh.patches().size()) {
            return Optional.empty();
        }
        Pending complete = pending.removeFirst();
        StepOrder order = complete.order();
        List<Observation> observations = List.copyOf(complete.observations().values());
        if (!order.has(Task.DIGEST)) {
            RunState next = after(order, observations);
            if (!state.hasStarted() && next.nextPlan() != null) {
                state = state.withNextPlan(next.nextPlan());
                return Optional.empty();
            }
            state = next;
        }

        return Optional.of(new Snapshot(
                order,
                state,
                mesh,
                order.has(Task.SERIES)
                        ? Optional.of(Norms.of(observations, problem.model(), problem.domain()))
                        : Optional.empty(),
                List.of(gather(observations, Observation::states)),
                Multipoles.project(gather(observations, Observation::waves)),
                observations.stream()
                        .flatMap(observation -> observation.slice().stream())
                        .toList(),
                observations.stream()
                        .flatMap(observation -> observation.volume().stream())
                        .toList(),
                order.has(Task.DIGEST) ? Optional.of(StateHash.of(observations)) : Optional.empty()));
    }

    /**
     * Every patch now holds its part of the mesh that {@link RunState#nextPlan} asked for. The next steps were planned
     * on the old mesh, and are shortened if its new elements, such as its first subcells, could not take them.
     */
    public void regridded(Mesh next, double stableStepOfNewElements) {
        mesh = next;
        meshMayChange = meshPlanner.mayChange(mesh);
        updatesPerStep = CostEstimate.updatesPerStep(mesh, simulation.method());
        List<StepForecast> forecasts = state.forecasts().stream()
                .map(old -> problem.timing().safety() * old.stableStep() <= stableStepOfNewElements
                        ? old
                        : new StepForecast(stableStepOfNewElements, old.trackFocus(), old.horizonFocus()))
                .toList();
        state = new RunState(state.step(), state.time(), state.counts(), forecasts, state.holes(), null);
    }

    private RunState after(StepOrder order, List<Observation> observations) {
        double length = order.end() - order.start();
        List<StepReport> reports =
                observations.stream().map(Observation::report).toList();
        double stable =
                reports.stream().mapToDouble(StepReport::stableStep).min().orElseThrow();
        if (length > stable * (1 + 1e-9)) {
            throw new UnstableStepException(order, stable);
        }
        LocalField field = new LocalField(simulation.method(), mesh, observations);
        Holes holes = state.holes().moved(length, field);
        if (order.has(Task.HORIZONS)) {
            holes = holes.searched(problem.data().punctures(), field::at);
        }
        List<StepForecast> forecasts =
                new ArrayList<>(state.hasStarted() ? state.forecasts().subList(1, LOOKAHEAD) : List.of());
        forecasts.addAll(Collections.nCopies(LOOKAHEAD - forecasts.size(), forecast(stable, holes)));
        MeshPlan plan = order.has(Task.REGRID)
                ? meshPlanner.next(mesh, holes.tracks(), observations, state.hasStarted())
                : null;
        return new RunState(
                order.step(),
                order.end(),
                state.counts().plus(order.advances() ? updatesPerStep : 0, reports),
                forecasts,
                holes,
                plan == null || plan.equals(mesh.plan()) ? null : plan);
    }

    private StepForecast forecast(double stableStep, Holes holes) {
        double lead = Math.max(1e-3, LOOKAHEAD * stableStep);
        return new StepForecast(
                stableStep,
                holes.trackFocus(lead),
                holes.horizonFocus(problem.data().punctures(), lead));
    }

    private static double[][] gather(List<Observation> observations, Function<Observation, List<Sample>> part) {
        return observations.stream()
                .flatMap(observation -> part.apply(observation).stream())
                .sorted(Comparator.comparingInt(Sample::point))
                .map(Sample::values)
                .toArray(double[][]::new);
    }
}
