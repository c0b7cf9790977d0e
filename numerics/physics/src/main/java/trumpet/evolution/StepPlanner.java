package trumpet.evolution;

import java.util.EnumSet;
import java.util.Set;
import trumpet.physics.diagnostics.Moment;

/** Sets the length and the tasks of each coarse step. */
record StepPlanner(Problem problem) {
    StepOrder initial(StepForecast forecast) {
        Set<Task> tasks = EnumSet.of(Task.SERIES, Task.LANDING);
        if (problem.refinement().indicator() != null) {
            tasks.add(Task.REGRID);
        }
        return order(0, 0, 0, tasks, forecast);
    }

    /**
     * Steps land exactly on the end and on each multiple of {@code checkpoint.every}. Those up to the next landing are
     * equal, so that the last of them is not much shorter than the others.
     */
    StepOrder next(long step, double start, StepForecast forecast, boolean checkpoint, boolean meshMayChange) {
        Timing timing = problem.timing();
        double multiple = (Moment.intervals(start, timing.checkpointEvery()) + 1) * timing.checkpointEvery();
        double last = timing.endGiven(forecast.mergerTime());
        double landing = multiple < last * (1 + Moment.TOLERANCE) ? multiple : last;
        double steps = Math.ceil((landing - start) / (timing.safety() * forecast.stableStep()));
        boolean lands = steps <= 1;
        double end = lands ? landing : start + (landing - start) / steps;
        Set<Task> tasks = lands ? EnumSet.of(Task.SERIES, Task.LANDING, Task.CHECKPOINT) : EnumSet.noneOf(Task.class);
        double every = problem.output().every();
        if (Moment.intervals(end, every) > Moment.intervals(start, every)) {
            tasks.add(Task.SERIES);
        }
        if (checkpoint) {
            tasks.add(Task.CHECKPOINT);
        }
        if (meshMayChange && step % problem.refinement().regridEvery() == 0) {
            tasks.add(Task.REGRID);
        }
        return order(step, start, end, tasks, forecast);
    }

    boolean isOver(double time, StepForecast forecast) {
        return time >= problem.timing().endGiven(forecast.mergerTime()) * (1 - Moment.TOLERANCE);
    }

    private StepOrder order(long step, double start, double end, Set<Task> tasks, StepForecast forecast) {
        if (tasks.contains(Task.SERIES)
                && problem.output().horizons()
                && !problem.data().punctures().isEmpty()) {
            tasks.add(Task.HORIZONS);
        }
        return new StepOrder(
                step,
                start,
                end,
                tasks,
                tasks.contains(Task.HORIZONS) ? forecast.horizonRegions() : forecast.trackRegions());
    }
}
