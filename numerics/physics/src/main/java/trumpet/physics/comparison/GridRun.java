package trumpet.physics.comparison;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import trumpet.equations.Field;
import trumpet.kernels.Frame;
import trumpet.kernels.Lanes;
import trumpet.kernels.VectorOps;
import trumpet.physics.Quantity;
import trumpet.physics.Vacuum;
import trumpet.physics.initialdata.InitialData;
import trumpet.scheme.Evaluator;
import trumpet.scheme.element.NonFiniteException;

/** Evolves a vacuum spacetime on a grid by Runge-Kutta steps: Heun's of third order for CWENO3, else the classical. */
public final class GridRun {
    /** The largest Δt Σ λ/h. */
    private static final double COURANT = 0.9;

    private final Grid grid;
    private final Vacuum model;
    private final InitialData data;
    private final Evaluator evaluator;
    private final Differencing differencing;

    /** The state of stage n + 1 is the old state plus times[n] × Δt × the RHS of stage n. */
    private final double[] times;

    private final double[] weights;
    private final double[] state;
    private final double[] stage;
    private final double[] rhs;
    private final double[] change;
    private double stableStep;
    private double time;

    /** The grid has three axes. SIMD lanes run along the first, so that should have the most points. */
    public GridRun(GridScheme scheme, Vacuum model, InitialData data, List<Axis> axes) {
        this.model = model;
        this.data = data;
        grid = new Grid(axes, model);
        evaluator = model.newEvaluator(grid.spacing(0, 0), grid.spacing(0, 0) / 3);
        differencing = scheme == GridScheme.CENTRAL6
                ? new CentralDifferences(grid, evaluator)
                : new Cweno(grid, model, evaluator, scheme.order());
        times = scheme.order() == 3 ? new double[] {1.0 / 3, 2.0 / 3} : new double[] {0.5, 0.5, 1};
        weights =
                scheme.order() == 3 ? new double[] {0.25, 0, 0.75} : new double[] {1.0 / 6, 1.0 / 3, 1.0 / 3, 1.0 / 6};
        state = grid.sample(data);
        stage = state.clone();
        rhs = grid.newArray();
        change = grid.newArray();
        impose();
    }

    /** The longest stable step. */
    public double stepLength() {
        return stableStep;
    }

    public GridRun advanceTo(double end) {
        while (time < end) {
            double left = Math.ceil((end - time) / stableStep);
            step((end - time) / left);
            time = left == 1 ? end : time;
        }
        return this;
    }

    /** Takes the longest stable step. */
    public void step() {
        step(stableStep);
    }

    private void step(double step) {
        int line = grid.points(0) * grid.width;
        for (int n = 0; n < weights.length; n++) {
            int current = n;
            differencing.rhs(n == 0 ? state : stage, rhs);
            grid.forEachLine((y, z, at) -> {
                if (current == 0) {
                    Arrays.fill(change, at, at + line, 0);
                }
                VectorOps.simdAdd(step * weights[current], rhs, at, change, at, line);
                if (current < times.length) {
                    System.arraycopy(state, at, stage, at, line);
                    VectorOps.simdAdd(step * times[current], rhs, at, stage, at, line);
                } else {
                    VectorOps.simdAdd(1, change, at, state, at, line);
                }
            });
        }
        time += step;

        impose();
    }

    /** Imposes the algebraic constraints, and finds the next stable step. */
    private void impose() {
        stableStep = Double.POSITIVE_INFINITY;
        grid.forEachLine(this::imposeOnLine);
    }

    private void imposeOnLine(int y, int z, int at) {
        Frame frame = evaluator.algebraic();
        int rows = frame.inputs();
        for (int first = 0; first < grid.points(0); first += Lanes.COUNT) {
            int lanes = Math.min(Lanes.COUNT, grid.points(0) - first);
            frame.loadPoints(0, rows, state, at + first * grid.width, grid.width, lanes);
            frame.run();
            frame.storePoints(0, rows, state, at + first * grid.width, grid.width, lanes);
            for (int lane = 0; lane < lanes; lane++) {
                double rate = frame.result(lane, rows) / grid.spacing(0, first + lane)
                        + frame.result(lane, rows + 1) / grid.spacing(1, y)
                        + frame.result(lane, rows + 2) / grid.spacing(2, z);
                if (!Double.isFinite(rate)) {
                    throw new NonFiniteException("the wave speed", grid.position(first + lane, y, z), 0, time);
                }
                stableStep = Math.min(stableStep, COURANT / rate);
            }
        }
    }

    /** The points of the line that runs along x beside the axis. */
    public List<double[]> firstLine() {
        return IntStream.range(0, grid.points(0))
                .mapToObj(x -> grid.position(x, 0, 0))
                .toList();
    }

    /** A quantity of the model at the points of the {@link #firstLine}. */
    public double[] alongFirstLine(String name) {
        Quantity quantity = requireNonNull(model.newQuantities().get(name));
        return IntStream.range(0, grid.points(0))
                .mapToDouble(x -> quantity.of(state, grid.place(x, 0, 0)))
                .toArray();
    }

    /** The root mean square error of the lapse over all points, for data with an exact solution. */
    public double lapseError() {
        double[] exact = grid.sample(data.exactAt(time).orElseThrow());
        DoubleSummaryStatistics squares = new DoubleSummaryStatistics();
        grid.forEachLine((y, z, at) -> IntStream.range(0, grid.points(0))
                .map(x -> at + x * grid.width + Field.LAPSE.row())
                .forEach(lapse -> squares.accept((state[lapse] - exact[lapse]) * (state[lapse] - exact[lapse]))));
        return Math.sqrt(squares.getAverage());
    }
}
