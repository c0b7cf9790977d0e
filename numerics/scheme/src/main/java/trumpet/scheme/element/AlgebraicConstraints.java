package trumpet.scheme.element;

import java.util.stream.IntStream;
import trumpet.kernels.Blocks;
import trumpet.kernels.Frame;
import trumpet.kernels.Lanes;
import trumpet.kernels.VectorOps;
import trumpet.scheme.Method;

/**
 * Ends an element's step: imposes det γ̃ = 1 and the trace conditions, repairs unphysical matter, and checks that all
 * is finite. The same kernel gives the wave speeds for the {@link TimeStepLimit}.
 */
public final class AlgebraicConstraints {
    private final Workspace workspace;
    private final Method method;
    private final TimeStepLimit limit;
    private long repairs;

    AlgebraicConstraints(Workspace workspace) {
        this.workspace = workspace;
        method = workspace.method();
        limit = new TimeStepLimit(method);
    }

    /** The number of points whose matter has been repaired since the last call. */
    public long takeRepairs() {
        long count = repairs;
        repairs = 0;
        return count;
    }

    /** Whether every point is finite, and physical to within the system's absolute tolerance. */
    public boolean isAdmissible(Element element) {
        Frame frame = workspace.evaluator(element.cell().level()).algebraic();
        double[] state = element.state();
        for (int first = 0; hasDefect(frame) && first < state.length / method.width(); first += Lanes.COUNT) {
            int lanes = run(frame, state, first);
            for (int lane = 0; lane < lanes; lane++) {
                if (frame.result(lane, frame.outputs() - 1) > method.system().negligible()) {
                    return false;
                }
            }
        }
        return VectorOps.simdIsFinite(state);
    }

    /** Whether the kernel has, after the four wave speeds, an output that says how unphysical its input was. */
    private static boolean hasDefect(Frame algebraic) {
        return algebraic.outputs() > algebraic.inputs() + 4;
    }

    /** Runs the kernel on one vector of points, from {@code first} on, and returns how many lanes held a point. */
    private int run(Frame frame, double[] state, int first) {
        int width = method.width();
        int lanes = Math.min(Lanes.COUNT, state.length / width - first);
        frame.loadPoints(0, frame.inputs(), state, first * width, width, lanes);
        frame.run();
        return lanes;
    }

    /** Imposes the constraints in place, and returns the element's longest stable step. */
    public double impose(Element element, double time) {
        checkFinite(element, time);
        Frame frame = begin(element);
        double[] state = element.state();
        int width = method.width();
        for (int first = 0; first < state.length / width; first += Lanes.COUNT) {
            int lanes = run(frame, state, first);
            frame.storePoints(0, frame.inputs(), state, first * width, width, lanes);
            for (int lane = 0; lane < lanes; lane++) {
                if (!measure(frame, lane, state, (first + lane) * width, 1)) {
                    throw infiniteSpeed(element, first + lane, time);
                }
            }
        }
        return limit.longestStep();
    }

    /**
     * The same for an element in blocks. Unless the check is {@code thorough}, a value that is not finite is found only
     * once it has reached the wave speeds, a step or two later.
     */
    public double imposeOnBlocks(Element element, double time, boolean thorough) {
        BlockState state = element.blocks(method);
        BlockLayout layout = state.layout;
        element.dropCopy();
        if (thorough && !layout.isFinite(state.memory, state.start())) {
            checkFinite(element, time);
        }
        int bad = imposeOnGroups(layout, state.memory, state.start(), begin(element));
        if (bad >= 0) {
            checkFinite(element, time);
            throw infiniteSpeed(element, bad, time);
        }
        return limit.longestStep();
    }

    /**
     * The same for an agglomerate, whose state starts at {@link Lanes#PAD}. It has the step limit of its elements, of
     * which one is given. The result is NaN if a value is not finite.
     */
    public double imposeOnAgglomerate(BlockLayout layout, double[] state, Element element, boolean thorough) {
        boolean finite = !thorough || layout.isFinite(state, Lanes.PAD);
        return finite && imposeOnGroups(layout, state, Lanes.PAD, begin(element)) < 0
                ? limit.longestStep()
                : Double.NaN;
    }

    /** Stops at a point whose wave speeds are not finite, and returns its number. Otherwise returns −1. */
    private int imposeOnGroups(BlockLayout layout, double[] memory, int start, Frame frame) {
        for (int group = 0; group < layout.groups(); group++) {
            layout.toLanes(memory, start, group, frame.data(), frame.input(0), frame.inputs());
            frame.run();
            int at = start + layout.placeOfGroup(group);
            for (int lane = layout.pointsIn(group) - 1; lane >= 0; lane--) {
                if (!measure(frame, lane, memory, at + lane, Blocks.POINTS)) {
                    return layout.firstPoint(group) + lane;
                }
            }
            layout.fromLanes(frame.data(), frame.output(0), frame.inputs(), memory, start, group);
        }
        return -1;
    }

    private Frame begin(Element element) {
        limit.begin(element);
        return workspace.evaluator(element.cell().level()).algebraic();
    }

    /**
     * Counts the point in a lane if it was repaired, and gives its wave speeds to the time-step limit. Returns whether
     * they are finite.
     */
    private boolean measure(Frame frame, int lane, double[] state, int at, int stride) {
        repairs += hasDefect(frame) && frame.result(lane, frame.outputs() - 1) > 0 ? 1 : 0;
        return limit.include(frame, lane, state, at, stride);
    }

    private NonFiniteException infiniteSpeed(Element element, int point, double time) {
        return new NonFiniteException(
                "the wave speed",
                element.position(method, point),
                element.cell().level(),
                time);
    }

    private void checkFinite(Element element, double time) {
        double[] state = element.state();
        if (!VectorOps.simdIsFinite(state)) {
            int bad = IntStream.range(0, state.length)
                    .filter(n -> !Double.isFinite(state[n]))
                    .findFirst()
                    .orElseThrow();
            throw new NonFiniteException(
                    method.system().name(bad % method.width()),
                    element.position(method, bad / method.width()),
                    element.cell().level(),
                    time);
        }
    }
}
