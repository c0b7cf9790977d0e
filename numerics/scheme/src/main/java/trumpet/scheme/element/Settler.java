package trumpet.scheme.element;

import trumpet.scheme.SubcellScheme;
import java.util.stream.IntStream;
import trumpet.kernels.Frame;
import trumpet.kernels.Lanes;
import trumpet.kernels.Runs;
import trumpet.scheme.Method;
import trumpet.scheme.Representation;

/** Ends an element's step: checks it, makes it admissible, and finds how long its next step may be. */
public final class Settler {
    private final Workspace workspace;
    private final Method method;
    private final double inverseCourantLimit;

    private final double[] inverseWidths = new double[3];
    private long repairs;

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
        return visit(element, time, true);
    }

    /** The same for an element whose own steps keep it admissible. It stays as it is. */
    public double check(Element element, double time) {
        return visit(element, time, false);
    }

    private double visit(Element element, double time, boolean storing) {
        checkFinite(element, time);
        int level = element.cell().level();
        for (int axis = 0; axis < method.dimensions(); axis++) {
            inverseWidths[axis] = 1 / method.domain().cellWidth(level, axis);
        }
        Frame frame = workspace.evaluator(level).settle();
        double[] state = element.state();
        int width = method.width();
        int points = state.length / width;
        double fastest = 0;
        for (int first = 0; first < points; first += Lanes.COUNT) {
            int lanes = run(frame, state, first);
            if (storing) {
                frame.storePoints(0, frame.inputs(), state, first * width, width, lanes);
            }
            for (int lane = 0; lane < lanes; lane++) {
                repairs += hasDefect(frame) && frame.result(lane, frame.outputs() - 1) > 0 ? 1 : 0;

                double rate = stepRate(element, first + lane, frame, lane);
                if (!Double.isFinite(rate)) {
                    throw new NonFiniteException("the wave speed", element.position(method, first + lane), level, time);
                }
                fastest = rate > fastest ? rate : fastest;
            }
        }
        return 1 / fastest;
    }

    private double stepRate(Element element, int point, Frame frame, int lane) {
        double x = frame.result(lane, frame.inputs()) * inverseWidths[0];
        double y = frame.result(lane, frame.inputs() + 1) * inverseWidths[1];
        double z = frame.result(lane, frame.inputs() + 2) * inverseWidths[2];
        double rate = (x + y + z) * inverseCourantLimit;
        if (element.representation() != Representation.POINTS) {
            return rate;
        }
        double dissipation = method.system().dissipationSpeed(element.state(), point * method.width(), 1)
                * (inverseWidths[0] + inverseWidths[1] + inverseWidths[2]);
        int subcells = 2 * method.degree() + 1;
        double waves = Math.sqrt(x * x + y * y + z * z);
        double subcellRate = subcells
                * (method.subcellScheme() == SubcellScheme.FD8
                        ? EighthOrderDifferences.stepRate(waves, dissipation)
                        : FiniteDifferences.stepRate(waves, dissipation));
        return subcellRate > rate ? subcellRate : rate;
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
