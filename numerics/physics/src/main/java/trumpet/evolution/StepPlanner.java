package trumpet.evolution;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.Set;
import java.util.function.DoublePredicate;
import java.util.stream.Collectors;

/** Sets the length and the tasks of each coarse step. */
record StepPlanner(Problem problem) {
    /** Times that differ by less than this share are the same event. */
    private static final double SLACK = 1e-12;

    StepOrder initial(StepForecast forecast) {
        Set<Task> tasks = tasks(
                true, true, false, Double.isFinite(problem.output().pictures().volumeEvery()));
        if (problem.refinement().indicator() != null) {
            tasks.add(Task.REGRID);
        }
        return order(0, 0, 0, tasks, forecast);
    }

    /** The steps up to the next landing are equal, so that the last of them is no sliver. */
    StepOrder next(long step, double start, StepForecast forecast, boolean checkpoint, boolean meshMayChange) {
        Timing timing = problem.timing();
        double multiple = (intervals(start, timing.checkpointEvery()) + 1) * timing.checkpointEvery();
        double landing = multiple < timing.end() * (1 + SLACK) ? multiple : timing.end();
        double steps = Math.ceil((landing - start) / (timing.safety() * forecast.stableStep()));
        boolean lands = steps <= 1;
        double end = lands ? landing : start + (landing - start) / steps;
        DoublePredicate passes = every -> intervals(end, every) > intervals(start, every);
        Set<Task> tasks = tasks(
                lands || passes.test(problem.output().every()),
                lands,
                lands || checkpoint,
                passes.test(problem.output().pictures().volumeEvery()));
        if (meshMayChange && step % problem.refinement().regridEvery() == 0) {
            tasks.add(Task.REGRID);
        }
        return order(step, start, end, tasks, forecast);
    }

    boolean isOver(double time) {
        return time >= problem.timing().end() * (1 - SLACK);
    }

    private static double intervals(double time, double interval) {
        return Math.floor(time / interval * (1 + SLACK));
    }

    private Set<Task> tasks(boolean series, boolean cuts, boolean checkpoint, boolean volume) {
        return Arrays.stream(Task.values())
                .filter(task -> switch (task) {
                    case SERIES -> series;
                    case HORIZONS ->
                        series
                                && problem.output().horizons()
                                && !problem.data().punctures().isEmpty();
                    case CUTS -> cuts;
                    case SLICE -> series && problem.output().pictures().slices();
                    case VOLUME -> volume;
                    case WAVES -> !problem.output().waveRadii().isEmpty();
                    case CHECKPOINT -> checkpoint;
                    case REGRID, DIGEST -> false;
                })
                .collect(Collectors.toCollection(() -> EnumSet.noneOf(Task.class)));
    }

    private static StepOrder order(long step, double start, double end, Set<Task> tasks, StepForecast forecast) {
        return new StepOrder(
                step,
                start,
                end,
                tasks,
                tasks.contains(Task.HORIZONS) ? forecast.horizonFocus() : forecast.trackFocus());
    }
}
