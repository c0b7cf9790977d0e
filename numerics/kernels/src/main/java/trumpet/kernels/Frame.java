package trumpet.kernels;

import java.util.Arrays;

/**
 * A generated kernel, such as the RHS, together with its working memory. That holds the parameters, inputs, outputs and
 * intermediate values, each as one row of lanes. The caller fills the inputs, calls {@link #run} and reads the outputs.
 * A frame belongs to one thread.
 *
 * <p>Each kernel exists as vector code and as scalar code, which give the same bits. The vector code is five times
 * faster, but takes seconds to compile, so a kernel stays scalar until it has been called often enough to repay that.
 */
public abstract class Frame {
    /**
     * Counts the calls of one kernel in all its frames. Threads may lose each other's counts, which changes no result.
     */
    public static final class Calls {
        private int scalar;
        private boolean compiled;
    }

    private static final int MOST_SCALAR_CALLS = 200_000;

    /** Enough for both of the JIT's compilers to take up the kernel, at the thresholds of config/jvm.options. */
    private static final int CALLS_TO_COMPILE = 400;

    private final Calls calls;
    private final double[] data;
    private final int parameters;
    private final int inputs;
    private final int outputs;
    private final int flops;
    private long runs;

    protected Frame(Calls calls, int parameters, int inputs, int outputs, int rows, int flops) {
        this.calls = calls;
        this.flops = flops;
        this.parameters = parameters;
        this.inputs = inputs;
        this.outputs = outputs;
        data = new double[Lanes.PAD + rows * Lanes.COUNT];
    }

    protected abstract void compute(double[] frame);

    /** The scalar code: computes one lane, whose first row is at {@code at}. */
    protected abstract void computeLane(double[] frame, int at);

    protected final void fill(int row, double value) {
        Arrays.fill(data, Lanes.PAD + row * Lanes.COUNT, Lanes.PAD + (row + 1) * Lanes.COUNT, value);
    }

    public final void setParameters(double... values) {
        for (int row = 0; row < parameters; row++) {
            fill(row, values[row]);
        }
    }

    public final int inputs() {
        return inputs;
    }

    public final int outputs() {
        return outputs;
    }

    public final double[] data() {
        return data;
    }

    /** Where an input row starts in {@link #data}. */
    public final int input(int row) {
        return Lanes.PAD + (parameters + row) * Lanes.COUNT;
    }

    /** Where an output row starts in {@link #data}. */
    public final int output(int row) {
        return input(inputs + row);
    }

    /** Sets consecutive input rows of one lane. */
    public final void load(int lane, int firstRow, int rows, double[] in, int from) {
        Lanes.spread(in, from, data, input(firstRow) + lane, rows);
    }

    /** Reads consecutive output rows of one lane. */
    public final void store(int lane, int firstRow, int rows, double[] out, int to) {
        Lanes.collect(data, output(firstRow) + lane, out, to, rows);
    }

    /** Sets consecutive input rows from up to one point for each lane. The points start {@code stride} apart. */
    public final void loadPoints(int firstRow, int rows, double[] in, int from, int stride, int points) {
        Transposes.toLanes(in, from, stride, points, data, input(firstRow), rows);
    }

    /** Writes consecutive output rows to up to one point for each lane. */
    public final void storePoints(int firstRow, int rows, double[] out, int to, int stride, int points) {
        Transposes.fromLanes(data, output(firstRow), rows, out, to, stride, points);
    }

    /**
     * Loads the inputs u, ∂u/∂x, ∂u/∂y and ∂u/∂z for up to one point in each lane. In fewer than three dimensions, the
     * derivatives along the missing axes are left as they are.
     */
    public final void loadWithDerivatives(
            double[] state, int at, double[][] gradient, int from, int stride, int points) {
        int rows = inputs / 4;
        loadPoints(0, rows, state, at, stride, points);
        for (int axis = 0; axis < gradient.length; axis++) {
            loadPoints((axis + 1) * rows, rows, gradient[axis], from, stride, points);
        }
    }

    public final double result(int lane, int row) {
        return data[output(row) + lane];
    }

    public final void run() {
        runs++;
        if (calls.compiled || calls.scalar >= MOST_SCALAR_CALLS) {
            compute(data);
            return;
        }
        calls.scalar++;
        for (int lane = 0; lane < Lanes.COUNT; lane++) {
            computeLane(data, Lanes.PAD + lane);
        }
    }

    /** Has the JIT compile the vector code now, and switches every frame of this kernel to it. */
    public final void compileVectors() {
        for (int call = 0; call < CALLS_TO_COMPILE; call++) {
            compute(data);
        }
        calls.compiled = true;
    }

    /** The points that it has computed so far, counting every lane of every call. */
    public final long points() {
        return runs * Lanes.COUNT;
    }

    /** The floating-point operations for one point. A multiply-add counts as two. */
    public final int flops() {
        return flops;
    }
}
