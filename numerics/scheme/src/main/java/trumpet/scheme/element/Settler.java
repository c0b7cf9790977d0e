package trumpet.scheme.element;

import java.util.stream.IntStream;
import trumpet.kernels.Blocks;
import trumpet.kernels.Frame;
import trumpet.kernels.Lanes;
import trumpet.kernels.Runs;
import trumpet.scheme.Method;
import trumpet.scheme.Representation;
import trumpet.scheme.SubcellScheme;

/** Ends an element's step: checks it, makes it admissible, and finds how long its next step may be. */
public final class Settler {
    private final Workspace workspace;
    private final Method method;
    private final double inverseCourantLimit;

    private final double[] inverseWidths = new double[3];
    private long repairs;
    private double fastest;

    Settler(Workspace workspace) {
        this.workspace = workspace;
        method = workspace.method();
        inverseCourantLimit = 1 / method.courantLimit();
    }

    /** The points that have been made physical since the last call. */
    public long takeRepairs() {
        long count = repairs;
        repairs = 0;
        return count;
    }

    /** Whether every point is finite and, up to what the system finds negligible, physical. */
    public boolean isAdmissible(Element element) {
        Frame frame = workspace.evaluator(element.cell().level()).settle();
        double[] state = element.state();
        for (int first = 0; hasDefect(frame) && first < state.length / method.width(); first += Lanes.COUNT) {
            int lanes = run(frame, state, first);
            for (int lane = 0; lane < lanes; lane++) {
                if (frame.result(lane, frame.outputs() - 1) > method.system().negligible()) {
                    return false;
                }
            }
        }
        return Runs.simdIsFinite(state);
    }

    private static boolean hasDefect(Frame settle) {
        return settle.outputs() > settle.inputs() + 3;
    }

    /** Runs the frame on the points from {@code first} on, and returns how many they are. */
    private int run(Frame frame, double[] state, int first) {
        int width = method.width();
        int lanes = Math.min(Lanes.COUNT, state.length / width - first);
        frame.loadPoints(0, frame.inputs(), state, first * width, width, lanes);
        frame.run();
        return lanes;
    }

    /** Returns the element's longest stable step. */
    public double settle(Element element, double time) {
        checkFinite(element, time);
        Frame frame = begin(element);
        double[] state = element.state();
        int width = method.width();
        for (int first = 0; first < state.length / width; first += Lanes.COUNT) {
            int lanes = run(frame, state, first);
            frame.storePoints(0, frame.inputs(), state, first * width, width, lanes);
            for (int lane = 0; lane < lanes; lane++) {
                if (!measure(element, frame, lane, state, (first + lane) * width, 1)) {
                    throw infiniteSpeed(element, first + lane, time);
                }
            }
        }
        return 1 / fastest;
    }

    /**
     * The same for an element in blocks. Unless the check is {@code thorough}, a value that is not finite is found only
     * once it has reached the wave speeds, a step or two later.
     */
    public double settleBlocks(Element element, double time, boolean thorough) {
        BlockState state = element.blocks(method);
        BlockLayout layout = state.layout;
        element.dropCopy();
        if (thorough && !layout.isFinite(state.memory, state.start())) {
            checkFinite(element, time);
        }
        Frame frame = begin(element);
        for (int first = 0; first < layout.groups(); first += Blocks.GROUPS_PER_VECTOR) {
            layout.toLanes(state.memory, state.start(), first, frame.data(), frame.input(0), frame.inputs());
            frame.run();
            for (int group = first; group < Math.min(layout.groups(), first + Blocks.GROUPS_PER_VECTOR); group++) {
                int at = state.start() + layout.placeOfGroup(group);
                int lane = (group - first) * Blocks.GROUP;
                for (int n = layout.pointsIn(group) - 1; n >= 0; n--) {
                    if (!measure(element, frame, lane + n, state.memory, at + n, Blocks.POINTS)) {
                        checkFinite(element, time);
                        throw infiniteSpeed(element, layout.firstPoint(group) + n, time);
                    }
                }
            }
            layout.fromLanes(frame.data(), frame.output(0), frame.inputs(), state.memory, state.start(), first);
        }
        return 1 / fastest;
    }

    private Frame begin(Element element) {
        int level = element.cell().level();
        for (int axis = 0; axis < method.dimensions(); axis++) {
            inverseWidths[axis] = 1 / method.domain().cellWidth(level, axis);
        }
        fastest = 0;
        return workspace.evaluator(level).settle();
    }

    /** Notes one point's repair and the inverse of its stable step, and says whether that is finite. */
    private boolean measure(Element element, Frame frame, int lane, double[] state, int at, int stride) {
        repairs += hasDefect(frame) && frame.result(lane, frame.outputs() - 1) > 0 ? 1 : 0;
        double x = frame.result(lane, frame.inputs()) * inverseWidths[0];
        double y = frame.result(lane, frame.inputs() + 1) * inverseWidths[1];
        double z = frame.result(lane, frame.inputs() + 2) * inverseWidths[2];
        double rate = (x + y + z) * inverseCourantLimit;
        if (element.representation() == Representation.POINTS) {
            double dissipation = method.system().dissipationSpeed(state, at, stride)
                    * (inverseWidths[0] + inverseWidths[1] + inverseWidths[2]);
            double waves = Math.sqrt(x * x + y * y + z * z);
            double subcellRate = (2 * method.degree() + 1)
                    * (method.subcellScheme() == SubcellScheme.FD8
                            ? EighthOrderDifferences.stepRate(waves, dissipation)
                            : FiniteDifferences.stepRate(waves, dissipation));
            rate = subcellRate > rate ? subcellRate : rate;
        }
        fastest = rate > fastest ? rate : fastest;
        return Double.isFinite(rate);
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
        if (!Runs.simdIsFinite(state)) {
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
