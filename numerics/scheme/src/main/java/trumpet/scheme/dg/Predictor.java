package trumpet.scheme.dg;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import trumpet.kernels.Frame;
import trumpet.kernels.Lanes;
import trumpet.kernels.Product;
import trumpet.scheme.Evaluator;
import trumpet.scheme.Method;
import trumpet.scheme.Representation;
import trumpet.scheme.basis.TensorMap;
import trumpet.scheme.basis.Transfer;
import trumpet.scheme.element.Element;
import trumpet.scheme.element.Operators;
import trumpet.scheme.element.PerThread;
import trumpet.scheme.element.Prediction;
import trumpet.scheme.element.Workspace;

/**
 * The space-time predictor of ADER-DG, for elements that are stored point by point. It solves ∂ₜq = RHS(q) within each
 * element over one step, by the stages of a {@link ButcherTableau}. It takes as many elements at a time as its
 * {@link LaneLayout} has room for.
 */
public final class Predictor {

    private static final PerThread<Predictor> PLAIN =
            new PerThread<>(workspace -> new Predictor(workspace.method(), false, workspace.scratch()));
    private static final PerThread<Predictor> RESOLVED_IN_TIME =
            new PerThread<>(workspace -> new Predictor(workspace.method(), true, workspace.scratch()));

    private static final int START = Lanes.PAD + Lanes.CACHE_LINE;

    private final Method method;
    private final TensorMap.Scratch scratch;
    private final ButcherTableau tableau;
    private final LaneLayout layout;
    private final int blocks;
    private final int rows;
    private final int blockLength;
    private final int variableLength;

    /** The doubles at the start of a block whose derivatives the RHS does not use. */
    private final int skipped;

    private final double[] memory;
    private final double[] point;
    private final StageSum[] stages;
    private final DenseOutput output;
    private final double[][] means;
    private final double[] sample;
    private final OneElement[] predictions;
    private final Map<Integer, Product[][]> derivatives = new HashMap<>();
    private double step;

    Predictor(Method method, boolean resolvedInTime, TensorMap.Scratch scratch) {
        this.method = method;
        this.scratch = scratch;
        tableau = ButcherTableau.of(method.timeOrder(), resolvedInTime);
        layout = new LaneLayout(method);
        blocks = layout.blocks();
        rows = method.system().rows();
        blockLength = layout.blockLength();
        variableLength = method.system().variables() * Lanes.COUNT;
        skipped = method.system().undifferentiatedRows() * Lanes.COUNT;
        memory = new double[slot(tableau.slots())];
        point = new double[Lanes.PAD + blockLength];
        StageSum.Memory places = new StageSum.Memory(
                memory, START, this::slot, variableLength, blockLength - variableLength, method.hasLargeElements());
        stages = tableau.stages().stream()
                .map(stage -> new StageSum(places, stage.weights()))
                .toArray(StageSum[]::new);
        output = DenseOutput.of(tableau, places);
        sample = new double[method.length(method.shape(Representation.NODES))];
        means = new double[layout.elements()][sample.length];
        predictions = new OneElement[layout.elements()];
        Arrays.setAll(predictions, OneElement::new);
    }

    /** The thread's predictor. See {@link ButcherTableau#of} for {@code resolvedInTime}. */
    public static Predictor of(Workspace workspace, boolean resolvedInTime) {
        return workspace.get(resolvedInTime ? RESOLVED_IN_TIME : PLAIN);
    }

    /**
     * Whether elements with finer neighbours need the predictor that is resolved in time; see
     * {@link ButcherTableau#of}.
     */
    public static boolean finerNeedMoreTimes(Method method) {
        return method.timeOrder() > ButcherTableau.HIGHEST_RUNGE_KUTTA_ORDER;
    }

    /** How often a step evaluates the RHS at each node. */
    public static int evaluations(int timeOrder) {
        return ButcherTableau.of(timeOrder, false).stages().size();
    }

    /**
     * Where a slot starts in the memory. That holds the old state, the current stage's state (as slot −1), and then the
     * slots. Zeros lie between them, for the shifted loads of {@link LaneLayout#derivative}.
     */
    private int slot(int slot) {
        return START + (2 + slot) * (blocks * blockLength + Lanes.CACHE_LINE);
    }

    /**
     * Replaces the states of up to {@link LaneLayout#elements} elements of one level with q(Δt). The face terms are
     * added later.
     */
    public void advance(Element[] batch, double timeStep, Evaluator evaluator) {
        step = timeStep;
        load(batch);
        Product[][] derivative = derivatives(batch[0].cell().level());
        for (int stage = 0; stage < stages.length; stage++) {
            int state = stage == 0 ? START : slot(-1);
            stages[stage].over(step);
            for (int block = 0; block < blocks; block++) {
                if (stage > 0) {
                    stages[stage].apply(block * blockLength, memory, state + block * blockLength);
                }
                evaluator.derive(memory, state + block * blockLength);
            }
            evaluate(state, slot(tableau.stages().get(stage).slot()), derivative, evaluator.rhs());
        }
        store(batch);
    }

    private void load(Element[] batch) {
        int variables = method.system().variables();
        for (int block = 0; block < blocks; block++) {
            int to = START + block * blockLength;
            for (int element = 0; element < predictions.length; element++) {
                layout.load(batch[Math.min(element, batch.length - 1)].state(), element, block, memory, to, variables);
            }
        }
    }

    private void store(Element[] batch) {
        output.end().over(step);
        output.mean().over(step);
        for (int block = 0; block < blocks; block++) {
            output.end().apply(block * blockLength, point, Lanes.PAD);
            for (int element = 0; element < batch.length; element++) {
                layout.store(point, Lanes.PAD, method.system().variables(), element, block, batch[element].state(), 0);
            }
            output.mean().apply(block * blockLength, point, Lanes.PAD);
            for (int element = 0; element < batch.length; element++) {
                layout.store(point, Lanes.PAD, rows, element, block, means[element], 0);
            }
        }
    }

    /** Writes the RHS of a stage's state to the slot at {@code target}, and beside it the fluxes, for the traces. */
    private void evaluate(int state, int target, Product[][] derivative, Frame rhs) {
        double[] frame = rhs.data();

        for (int block = 0; block < blocks; block++) {
            int at = block * blockLength;
            System.arraycopy(memory, state + at, frame, rhs.input(0), blockLength);
            for (int axis = 0; axis < derivative.length; axis++) {
                derivative[axis][block].set(
                        memory, state + at + skipped, frame, rhs.input((axis + 1) * rows) + skipped);
            }
            rhs.run();
            System.arraycopy(frame, rhs.output(0), memory, target + at, variableLength);
            System.arraycopy(
                    frame,
                    rhs.input(0) + variableLength,
                    memory,
                    target + at + variableLength,
                    blockLength - variableLength);
        }
    }

    private Product[][] derivatives(int level) {
        Product[][] known = derivatives.get(level);
        if (known == null) {
            known = new Product[method.dimensions()][blocks];
            for (int axis = 0; axis < method.dimensions(); axis++) {
                double[][] matrix = Transfer.derivative(
                        method.basis(Representation.NODES), method.domain().cellWidth(level, axis));
                Product[] byPlace = new Product[matrix.length];
                for (int block = 0; block < blocks; block++) {
                    int place = layout.place(axis, block);
                    if (byPlace[place] == null) {
                        byPlace[place] = new Product(
                                layout.derivative(matrix, axis, block),
                                blockLength - skipped,
                                method.hasLargeElements());
                    }
                    known[axis][block] = byPlace[place];
                }
            }
            derivatives.put(level, known);
        }
        return known;
    }

    /** The prediction of an element of the last batch. */
    public Prediction prediction(int element) {
        return predictions[element];
    }

    private final class OneElement implements Prediction {
        private final int element;
        private final Operators operators = Operators.of(method, Representation.NODES, 0);

        OneElement(int element) {
            this.element = element;
        }

        @Override
        public void stateAtThird(int third, double[] out, int to) {
            extract(output.thirdStarts().get(third), out, to);
        }

        @Override
        public void trace(int face, double[] out, int to) {
            operators.trace(face).set(means[element], 0, out, to, scratch);
        }

        @Override
        public void share(int face, double[] out, int to) {
            operators.share(face).set(means[element], 0, out, to, scratch);
        }

        @Override
        public void traceOverThird(int face, int third, double[] out, int to) {
            extract(output.thirdMeans().get(third), sample, 0);
            operators.trace(face).set(sample, 0, out, to, scratch);
        }

        private void extract(StageSum blend, double[] out, int to) {
            blend.over(step);
            for (int block = 0; block < blocks; block++) {
                blend.apply(block * blockLength, point, Lanes.PAD);
                layout.store(point, Lanes.PAD, rows, element, block, out, to);
            }
        }
    }
}
