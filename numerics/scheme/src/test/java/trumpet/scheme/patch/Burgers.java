package trumpet.scheme.patch;

import java.util.function.UnaryOperator;
import trumpet.kernels.Frame;
import trumpet.kernels.Lanes;
import trumpet.scheme.EquationSystem;
import trumpet.scheme.Evaluator;

/** ∂ₜu + ∂ₓ(u²/2) + ∂ᵧ(u²/2) = 0: a system whose only terms are fluxes. Row 1 is the flux. */
final class Burgers implements EquationSystem, Evaluator {
    private final Frame rhs = frame(8, 1, in -> new double[] {-in[3] - in[5]});
    private final Frame algebraic = frame(1, 5, in ->
            new double[] {in[0], Math.abs(in[0]), Math.abs(in[0]), 0, Math.abs(in[0]) * 2 / Math.sqrt(3)});
    private final Frame jump = frame(4, 2, in -> {
        double viscous = 0.5 * Math.max(Math.abs(in[0]), Math.abs(in[2])) * (in[2] - in[0]);
        return new double[] {0.5 * (in[1] - in[3]) + viscous, 0.5 * (in[1] - in[3]) - viscous};
    });

    private static Frame frame(int inputs, int outputs, UnaryOperator<double[]> function) {
        return new Frame(new Frame.Calls(), 0, inputs, outputs, inputs + outputs, 0) {
            @Override
            protected void compute(double[] data) {
                for (int lane = 0; lane < Lanes.COUNT; lane++) {
                    computeLane(data, Lanes.PAD + lane);
                }
            }

            @Override
            protected void computeLane(double[] data, int at) {
                double[] in = new double[inputs];
                Lanes.collect(data, at, in, 0, inputs);
                Lanes.spread(function.apply(in), 0, data, at + inputs * Lanes.COUNT, outputs);
            }
        };
    }

    /** The solution from u = 1 + 0.2 sin 2π(x + y), by following characteristics. */
    static double exact(double[] position, double time) {
        double u = 1;
        for (int n = 0; n < 40; n++) {
            u = 1 + 0.2 * Math.sin(2 * Math.PI * (position[0] + position[1] - 2 * u * time));
        }
        return u;
    }

    @Override
    public int variables() {
        return 1;
    }

    @Override
    public int[] watchedRows() {
        return new int[] {0};
    }

    @Override
    public int rows() {
        return 2;
    }

    @Override
    public String name(int row) {
        return "u";
    }

    @Override
    public int parity(int row) {
        return 0;
    }

    @Override
    public double dissipationScale(double[] state, int at, int stride) {
        return 0;
    }

    @Override
    public Evaluator newEvaluator(double spacing, double typicalStep) {
        return new Burgers();
    }

    @Override
    public Frame rhs() {
        return rhs;
    }

    @Override
    public Frame jump(int axis, boolean betweenMeans) {
        return jump;
    }

    @Override
    public Frame algebraic() {
        return algebraic;
    }

    @Override
    public void derive(double[] lanes, int at) {
        for (int lane = at; lane < at + Lanes.COUNT; lane++) {
            lanes[lane + Lanes.COUNT] = 0.5 * lanes[lane] * lanes[lane];
        }
    }
}
