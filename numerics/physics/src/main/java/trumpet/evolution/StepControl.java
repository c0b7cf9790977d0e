package trumpet.evolution;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import trumpet.physics.diagnostics.Counts;
import trumpet.physics.holes.Holes;
import trumpet.scheme.mesh.MeshPlan;

/**
 * Issues the orders of a run, and keeps its {@link RunState}. Each step is planned from what was observed {@link
 * #LOOKAHEAD} steps before, so that no patch waits for a global reduction.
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

    /** Steps were ordered past a regrid, and that then turned out to concern them. They have to be taken back. */
    public static final class UnforeseenRegridException extends RuntimeException {
        private static final long serialVersionUID = 1;

        public UnforeseenRegridException(long step, String what) {
            super("the new mesh of step " + step + " " + what);
        }
    }

    private static final long NONE = -1;

    private final Problem problem;
    private final StepPlanner planner;
    private final Deque<StepOrder> pending = new ArrayDeque<>();
    private boolean meshMayChange;
    private RunState state;

    /** The step after which no order is issued until the mesh has changed, or {@link #NONE}. */
    private long awaitedRegrid;

    private boolean newElementsLimitStep;

    public StepControl(Problem problem, RunState state, boolean meshMayChange) {
        this.problem = problem;
        this.state = state;
        this.meshMayChange = meshMayChange;
        planner = new StepPlanner(problem);
        awaitedRegrid = state.nextPlan() == null ? NONE : state.step();
    }

    public RunState state() {
        return state;
    }

    /** Whether every order is complete. */
    public boolean isIdle() {
        return pending.isEmpty();
    }

    public boolean hasReachedEnd() {
        return state.hasStarted()
                && planner.isOver(state.time(), state.forecasts().get(0));
    }

    /** Whether the run ends with this order, which is the newest. */
    public boolean isLast(StepOrder order) {
        return order.advances() && planner.isOver(order.end(), state.forecasts().get(pending.size() - 1));
    }

    /** The next order, unless it has to wait for an earlier step or for a regrid, or the run is over. */
    public Optional<StepOrder> nextOrder(boolean checkpoint) {
        if (awaitedRegrid != NONE) {
            return Optional.empty();
        }
        if (!state.hasStarted()) {
            return isIdle() ? Optional.of(issue(planner.initial(forecast(0, 0, state.holes())))) : Optional.empty();
        }
        double start = isIdle() ? state.time() : pending.getLast().end();
        if (pending.size() == LOOKAHEAD
                || planner.isOver(start, state.forecasts().get(pending.size()))) {
            return Optional.empty();
        }
        return Optional.of(issue(planner.next(
                state.step() + pending.size() + 1,
                start,
                state.forecasts().get(pending.size()),
                checkpoint,
                meshMayChange)));
    }

    /** The order that measures the present state for the summary. {@link #close} completes it. */
    public StepOrder closingOrder(boolean checkpoint) {
        Set<Task> tasks = checkpoint
                ? EnumSet.of(Task.SERIES, Task.CLOSING, Task.CHECKPOINT)
                : EnumSet.of(Task.SERIES, Task.CLOSING);
        return issue(new StepOrder(state.step(), state.time(), state.time(), tasks, List.of()));
    }

    private StepOrder issue(StepOrder order) {
        pending.add(order);
        if (order.has(Task.REGRID)) {
            awaitedRegrid = order.step();
        }
        return order;
    }

    /** Completes the closing order, which leaves the state as it is. */
    public RunState close() {
        pending.removeFirst();
        return state;
    }

    /**
     * Completes the oldest order, and returns the state after it. Empty if the initial data needs a finer mesh, and so
     * has to be measured again. An order with {@link Task#REGRID} must be followed by {@link #regridded}.
     *
     * @param stableStep the longest step that would have been stable on all patches
     * @param nextPlan null unless the mesh changes after this step
     */
    public Optional<RunState> complete(double stableStep, Counts counts, Holes holes, @Nullable MeshPlan nextPlan) {
        StepOrder order = pending.removeFirst();
        if (order.end() - order.start() > stableStep * (1 + 1e-9)) {
            throw new UnstableStepException(order, stableStep);
        }
        if (!state.hasStarted() && nextPlan != null) {
            state = state.withNextPlan(nextPlan);
            return Optional.empty();
        }
        List<StepForecast> forecasts =
                new ArrayList<>(state.hasStarted() ? state.forecasts().subList(1, LOOKAHEAD) : List.of());
        forecasts.addAll(Collections.nCopies(LOOKAHEAD - forecasts.size(), forecast(order.end(), stableStep, holes)));
        state = new RunState(order.step(), order.end(), state.counts().plus(counts), forecasts, holes, nextPlan);
        return Optional.of(state);
    }

    /**
     * Whether it is likely that a regrid leaves the length of the next steps as planned. It is not once the last new
     * elements needed shorter steps than all old ones, since then only {@code time.safety} stands in between.
     */
    public boolean mayPassRegrid() {
        return !newElementsLimitStep;
    }

    /** Lets orders go on past the awaited regrid before its result is known. */
    public void passRegrid() {
        awaitedRegrid = NONE;
    }

    /**
     * The regrid after the last complete step is done. The next steps were planned on the old mesh, and are shortened
     * if its new elements, such as its first subcells, could not take them.
     *
     * @throws UnforeseenRegridException if such a step has been ordered already
     */
    public void regridded(double stableStepOfNewElements, boolean mayChangeAgain) {
        meshMayChange = mayChangeAgain;
        if (awaitedRegrid == state.step()) {
            awaitedRegrid = NONE;
        }
        if (Double.isFinite(stableStepOfNewElements)) {
            newElementsLimitStep =
                    state.forecasts().stream().allMatch(old -> stableStepOfNewElements < old.stableStep());
        }
        List<StepForecast> forecasts = new ArrayList<>();
        for (StepForecast old : state.forecasts()) {
            if (problem.timing().safety() * old.stableStep() <= stableStepOfNewElements) {
                forecasts.add(old);
            } else if (forecasts.size() < pending.size()) {
                throw new UnforeseenRegridException(state.step(), "needs shorter steps than were foreseen");
            } else {
                forecasts.add(old.withStableStep(stableStepOfNewElements));
            }
        }
        state = new RunState(state.step(), state.time(), state.counts(), forecasts, state.holes(), null);
    }

    private StepForecast forecast(double time, double stableStep, Holes holes) {
        double lead = Math.max(1e-3, LOOKAHEAD * stableStep);
        return new StepForecast(
                stableStep,
                holes.trackRegions(lead),
                holes.horizonRegions(problem.data().punctures(), lead),
                holes.known(holes.commonNumber()).isPresent()
                        ? Math.min(time, state.mergerTime())
                        : state.mergerTime());
    }
}
