package trumpet.scheme.element;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import trumpet.kernels.Combination;
import trumpet.kernels.Frame;
import trumpet.kernels.Lanes;
import trumpet.scheme.Evaluator;
import trumpet.scheme.Method;
import trumpet.scheme.Representation;
import trumpet.scheme.basis.Shape;
import trumpet.scheme.basis.TensorMap;
import trumpet.scheme.basis.Transfer;
import trumpet.scheme.mesh.Cell;

/**
 * The space-time predictor and volume integral of ADER-DG, for one element in each vector lane. With elements in
 * lanes, a derivative along any axis is a plain weighted sum of nodes, at any degree.
 */
public final class Predictor {
    /** Up to this degree, one predictor serves elements with and without finer neighbours. */
    public static final int HIGHEST_RUNGE_KUTTA_DEGREE = 3;

    private static final int THIRDS = Cell.REFINEMENT;

    /**
     * The old state plus weighted slots. Derived rows, which the slots hold in place of rates, have their own weights.
     */
    private final class Blend {
        private final double[] weights;
        private final Combination variables;
        private final Combination derived;

        Blend(double[] slotWeights, double[] derivedWeights) {
            int[] used = IntStream.range(0, slotWeights.length)
                    .filter(slot -> slotWeights[slot] != 0)
                    .toArray();
            weights = Arrays.stream(used).mapToDouble(slot -> slotWeights[slot]).toArray();
            // The old state comes last, so that small changes are summed before they are rounded to its precision.
            variables = Combination.variable(
                    IntStream.concat(Arrays.stream(used).map(slot -> slot(slot)), IntStream.of(START))
                            .toArray());
            derived = new Combination(
                    derivedWeights,
                    IntStream.range(0, derivedWeights.length)
                            .map(slot -> slot(slot))
                            .toArray());
        }

        Blend scaled() {
            for (int n = 0; n < weights.length; n++) {
                variables.weigh(n, step * weights[n]);
            }
            return this;
        }

        void apply(int node, double[] out, int to) {
            variables.set(memory, node * nodeLength, out, to, variableLength);
            if (nodeLength > variableLength) {
                derived.set(
                        memory,
                        node * nodeLength + variableLength,
                        out,
                        to + variableLength,
                        nodeLength - variableLength);
            }
        }
    }

    private static final int START = Lanes.PAD;

    private final Method method;
    private final TensorMap.Scratch scratch;
    private final Tableau tableau;
    private final int nodes;
    private final int rows;
    private final int nodeLength;
    private final int variableLength;
    private final double[] memory;
    private final double[] point;
    private final Blend[] stages;
    private final Blend end;
    private final Blend mean;
    private final Blend[] thirdMeans = new Blend[THIRDS];
    private final Blend[] thirdStarts = new Blend[THIRDS];
    private final double[][] means;
    private final double[] sample;
    private final Lane[] lanes = new Lane[Lanes.COUNT];
    private final Map<Integer, Combination[][]> derivatives = new HashMap<>();
    private double step;

    Predictor(Method method, boolean resolvedInTime, TensorMap.Scratch scratch) {
        this.method = method;
        this.scratch = scratch;
        tableau = Tableau.of(method.degree(), resolvedInTime);
        nodes = method.shape(Representation.NODES).points();
        rows = method.system().rows();
        nodeLength = rows * Lanes.COUNT;
        variableLength = method.system().variables() * Lanes.COUNT;
        memory = new double[slot(tableau.slots())];
        point = new double[Lanes.PAD + nodeLength];
        double[] none = {};
        stages = tableau.stages().stream()
                .map(stage -> new Blend(stage.weights(), none))
                .toArray(Blend[]::new);
        end = new Blend(tableau.weightsAt(1), none);
        mean = new Blend(tableau.meanWeights(0, 1), tableau.meanRateWeights(0, 1));
        for (int part = 0; part < THIRDS; part++) {
            double from = (double) part / THIRDS;
            double to = (part + 1.0) / THIRDS;
            thirdMeans[part] = new Blend(tableau.meanWeights(from, to), tableau.meanRateWeights(from, to));
            thirdStarts[part] = new Blend(tableau.weightsAt(from), none);
        }
        means = new double[Lanes.COUNT][nodes * method.width()];
        sample = new double[nodes * method.width()];
        Arrays.setAll(lanes, Lane::new);
    }

    /** The memory holds the old state, the current stage's state, and then the slots. */
    private int slot(int slot) {
        return START + (2 + slot) * nodes * nodeLength;
    }

    /** Advances up to one element for each lane by its volume terms. They share a level. */
    public void advance(Element[] batch, double timeStep, Evaluator evaluator) {
        step = timeStep;
        int width = method.width();
        int variables = method.system().variables();
        for (int node = 0; node < nodes; node++) {
            for (int lane = 0; lane < Lanes.COUNT; lane++) {
                double[] state = batch[Math.min(lane, batch.length - 1)].state();
                Lanes.spread(state, node * width, memory, START + node * nodeLength + lane, variables);
            }
        }
        Combination[][] derivative = derivatives(batch[0].cell().level());
        for (int stage = 0; stage < stages.length; stage++) {
            int state = stage == 0 ? START : slot(-1);
            stages[stage].scaled();
            for (int node = 0; node < nodes; node++) {
                if (stage > 0) {
                    stages[stage].apply(node, memory, state + node * nodeLength);
                }
                evaluator.derive(memory, state + node * nodeLength);
            }
            evaluate(state, slot(tableau.stages().get(stage).slot()), derivative, evaluator.rates());
        }
        end.scaled();
        mean.scaled();
        for (int node = 0; node < nodes; node++) {
            end.apply(node, point, Lanes.PAD);
            for (int lane = 0; lane < batch.length; lane++) {
                Lanes.collect(point, Lanes.PAD + lane, batch[lane].state(), node * width, variables);
            }
            mean.apply(node, point, Lanes.PAD);
            for (int lane = 0; lane < batch.length; lane++) {
                Lanes.collect(point, Lanes.PAD + lane, means[lane], node * width, rows);
            }
        }
    }

    private void evaluate(int state, int target, Combination[][] derivative, Frame rates) {
        double[] frame = rates.data();
        int skipped = method.system().undifferentiatedRows() * Lanes.COUNT;
        for (int node = 0; node < nodes; node++) {
            int at = node * nodeLength;
            System.arraycopy(memory, state + at, frame, rates.input(0), nodeLength);
            for (int axis = 0; axis < derivative.length; axis++) {
                derivative[axis][node].set(
                        memory, state + skipped, frame, rates.input((axis + 1) * rows) + skipped, nodeLength - skipped);
            }
            rates.run();
            System.arraycopy(frame, rates.output(0), memory, target + at, variableLength);
            System.arraycopy(
                    frame,
                    rates.input(0) + variableLength,
                    memory,
                    target + at + variableLength,
                    nodeLength - variableLength);
        }
    }

    private Combination[][] derivatives(int level) {
        Combination[][] known = derivatives.get(level);
        if (known == null) {
            Shape shape = method.shape(Representation.NODES);
            known = new Combination[method.dimensions()][nodes];
            for (int axis = 0; axis < method.dimensions(); axis++) {
                double[][] matrix = Transfer.derivative(
                        method.basis(Representation.NODES), method.domain().cellWidth(level, axis));
                int stride = shape.stride(axis) * nodeLength;
                for (int node = 0; node < nodes; node++) {
                    int first = node * nodeLength - shape.index(node, axis) * stride;
                    int[] line = IntStream.range(0, matrix.length)
                            .map(j -> first + j * stride)
                            .toArray();
                    known[axis][node] = new Combination(matrix[shape.index(node, axis)], line);
                }
            }
            derivatives.put(level, known);
        }
        return known;
    }

    /** The prediction of an element of the last batch. */
    public Prediction prediction(int lane) {
        return lanes[lane];
    }

    private final class Lane implements Prediction {
        private final int lane;
        private final Operators operators = Operators.of(method, Representation.NODES, 0);

        Lane(int lane) {
            this.lane = lane;
        }

        @Override
        public void stateAtThird(int third, double[] out, int to) {
            extract(thirdStarts[third], out, to);
        }

        @Override
        public void trace(int face, double[] out, int to) {
            operators.trace(face).set(means[lane], 0, out, to, scratch);
        }

        @Override
        public void traceOverThird(int face, int third, double[] out, int to) {
            extract(thirdMeans[third], sample, 0);
            operators.trace(face).set(sample, 0, out, to, scratch);
        }

        private void extract(Blend blend, double[] out, int to) {
            blend.scaled();
            for (int node = 0; node < nodes; node++) {
                blend.apply(node, point, Lanes.PAD);
                Lanes.collect(point, Lanes.PAD + lane, out, to + node * method.width(), rows);
            }
        }
    }
}
