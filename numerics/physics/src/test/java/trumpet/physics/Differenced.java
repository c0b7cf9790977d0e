package trumpet.physics;

import java.util.Arrays;
import java.util.stream.IntStream;
import trumpet.equations.Field;
import trumpet.kernels.Frame;
import trumpet.physics.initialdata.InitialData;
import trumpet.physics.math.Vectors;

/** Vacuum data with derivatives from central differences of fourth order, which are good to about 10⁻¹¹. */
record Differenced(InitialData data) {
    private static final double STEP = 2e-4;

    double[] state(double... position) {
        double[] state = new double[Field.VARIABLES];
        data.evaluate(position, state);
        return state;
    }

    /** The outputs of a kernel that takes the state and its derivatives. */
    double[] evaluate(Frame kernel, double... position) {
        kernel.load(0, 0, Field.VARIABLES, state(position), 0);
        for (int axis = 0; axis < 3; axis++) {
            double[] step = new double[3];
            step[axis] = STEP;
            double[][] u = IntStream.rangeClosed(-2, 2)
                    .mapToObj(n -> state(Vectors.plus(position, n, step)))
                    .toArray(double[][]::new);
            double[] slopes = new double[Field.VARIABLES];
            Arrays.setAll(slopes, row -> (8 * (u[3][row] - u[1][row]) - (u[4][row] - u[0][row])) / (12 * STEP));
            kernel.load(0, (axis + 1) * Field.VARIABLES, Field.VARIABLES, slopes, 0);
        }
        kernel.run();
        double[] outputs = new double[kernel.outputs()];
        kernel.store(0, 0, outputs.length, outputs, 0);
        return outputs;
    }
}
