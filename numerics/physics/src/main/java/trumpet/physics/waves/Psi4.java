package trumpet.physics.waves;

import trumpet.equations.Field;
import trumpet.kernels.Frame;
import trumpet.kernels.WeylTensor;
import trumpet.physics.math.SphereGrid;
import trumpet.physics.math.Vectors;

/** Ψ₄ = −(ḧ₊ − i ḧ×), with the tetrad n = (u − e_r)/√2 and m = (e_θ + i e_φ)/√2. It belongs to one thread. */
public final class Psi4 {
    private final Frame weyl = new WeylTensor();

    /** The real and imaginary part, from the state and its x, y and z derivatives. */
    public double[] at(double[][] jet, SphereGrid.Point direction) {
        for (int n = 0; n < jet.length; n++) {
            weyl.load(0, n * Field.VARIABLES, Field.VARIABLES, jet[n], 0);
        }
        weyl.run();
        double[] parts = new double[weyl.outputs()];
        weyl.store(0, 0, parts.length, parts, 0);
        // The frame is normalised with γ̃ rather than γ, which the factor W² in the kernel's tensors makes up for. It
        // is orthogonalised in the same order as in the Einstein Toolkit's WeylScal4.
        double[] azimuthal = orthonormal(jet[0], direction.azimuthal());
        double[] radial = orthonormal(jet[0], direction.radial(), azimuthal);
        double[] polar = orthonormal(jet[0], direction.polar(), azimuthal, radial);
        double[] electric = polarisations(parts, 0, polar, azimuthal);
        double[] magnetic = polarisations(parts, 6, polar, azimuthal);
        return new double[] {electric[0] - magnetic[1], -electric[1] - magnetic[0]};
    }

    /** The two polarisations of a symmetric tensor, T₊ = ½(T_θθ − T_φφ) and T× = T_θφ, so that Tᵢⱼm̄ⁱm̄ʲ = T₊ − iT×. */
    private static double[] polarisations(double[] tensor, int at, double[] polar, double[] azimuthal) {
        return new double[] {
            0.5 * (form(tensor, at, polar, polar) - form(tensor, at, azimuthal, azimuthal)),
            form(tensor, at, polar, azimuthal)
        };
    }

    private static double[] orthonormal(double[] state, double[] vector, double[]... earlier) {
        double[] rest = vector;
        for (double[] unit : earlier) {
            rest = Vectors.plus(rest, -form(state, Field.METRIC.row(), rest, unit), unit);
        }
        return Vectors.scaled(rest, 1 / Math.sqrt(form(state, Field.METRIC.row(), rest, rest)));
    }

    private static double form(double[] tensor, int at, double[] a, double[] b) {
        return Vectors.dot(a, Vectors.contract(tensor, at, b));
    }
}
