package trumpet.physics.waves;

import java.util.List;
import java.util.stream.IntStream;
import org.hipparchus.complex.Complex;
import org.hipparchus.util.CombinatoricsUtils;
import trumpet.physics.math.SphereGrid;

/** A spherical harmonic of spin weight −2. */
public record Mode(int l, int m) {
    public static final int HIGHEST_DEGREE = 8;

    /** The (2, 2) mode, the strongest of a binary that turns about +z. */
    public static final Mode QUADRUPOLE = new Mode(2, 2);

    /** All modes, by l and then by m. */
    public static final List<Mode> ALL = IntStream.rangeClosed(2, HIGHEST_DEGREE)
            .boxed()
            .flatMap(l -> IntStream.rangeClosed(-l, l).mapToObj(m -> new Mode(l, m)))
            .toList();

    /** The place in {@link #ALL}. */
    public int index() {
        return l * l + l + m - 4;
    }

    /** As in the names of files and columns, such as {@code l2_m-1}. */
    public String label() {
        return "l" + l + "_m" + m;
    }

    Complex at(SphereGrid.Point point) {
        return new Complex(StrictMath.cos(m * point.phi()), StrictMath.sin(m * point.phi()))
                .multiply(polarPart(point.cos()));
    }

    /** ₋₂Yₗₘ without its factor e^(imφ): √((2l + 1)/4π) times Wigner's dˡₘ₂(θ). */
    private double polarPart(double cosTheta) {
        double cos = Math.sqrt(0.5 * (1 + cosTheta));
        double sin = Math.sqrt(0.5 * (1 - cosTheta));
        double sum = 0;
        for (int k = Math.max(0, m - 2); k <= Math.min(l + m, l - 2); k++) {
            sum += (k % 2 == 0 ? 1 : -1)
                    * StrictMath.pow(cos, 2 * l + m - 2 - 2 * k)
                    * StrictMath.pow(sin, 2 * k + 2 - m)
                    / (factorial(l + m - k) * factorial(l - 2 - k) * factorial(k) * factorial(k + 2 - m));
        }
        return sum
                * Math.sqrt((2 * l + 1)
                        / (4 * Math.PI)
                        * factorial(l + m)
                        * factorial(l - m)
                        * factorial(l + 2)
                        * factorial(l - 2));
    }

    private static double factorial(int n) {
        return (double) CombinatoricsUtils.factorial(n);
    }
}
