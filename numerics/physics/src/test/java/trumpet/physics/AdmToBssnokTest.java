package trumpet.physics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.Set;
import org.hipparchus.analysis.differentiation.Gradient;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import trumpet.equations.Field;
import trumpet.equations.Variable;
import trumpet.physics.initialdata.AdmData;
import trumpet.physics.initialdata.AdmPoint;

class AdmToBssnokTest {
    /** Schwarzschild in Kerr-Schild coordinates, where no variable of the conversion vanishes. Here z = 2M/r. */
    private static AdmPoint kerrSchild(double[] position) {
        Gradient[] x = AdmPoint.coordinates(position);
        Gradient r = x[0].linearCombination(x, x).sqrt();
        Gradient z = r.reciprocal().multiply(2);
        Gradient lapse = z.add(1).sqrt().reciprocal();
        Gradient[] shift = new Gradient[3];
        Arrays.setAll(shift, i -> z.multiply(lapse.square()).multiply(x[i]).divide(r));
        Gradient[][] metric = new Gradient[3][3];
        double[][] curvature = new double[3][3];
        for (int i = 0; i < 3; i++) {
            for (int j = 0; j < 3; j++) {
                Gradient radial = x[i].multiply(x[j]).divide(r.square());
                metric[i][j] = z.multiply(radial).add(i == j ? 1 : 0);
                curvature[i][j] = z.multiply(lapse).divide(r).getValue()
                        * ((i == j ? 1 : 0) - (2 + z.getValue() / 2) * radial.getValue());
            }
        }
        return AdmPoint.of(lapse, metric, curvature).withShift(shift);
    }

    /** Only the gauge variables change, since this slice is not stationary under 1+log slicing and the Gamma-driver. */
    @ParameterizedTest
    @CsvSource({"0.7, -0.9, 0.4", "-3, 1, 2"})
    void aStationarySliceStaysAndSatisfiesTheConstraints(double x, double y, double z) {
        AdmData data = AdmToBssnokTest::kerrSchild;
        Vacuum vacuum = new Vacuum(Problems.MOVING_PUNCTURE);
        double[] rhs =
                new Differenced(data).evaluate(vacuum.newEvaluator(1, 0.01).rhs(), x, y, z);
        Set<Field> gauge =
                EnumSet.of(Field.LAPSE, Field.LAPSE_GRADIENT, Field.SHIFT, Field.SHIFT_GRADIENT, Field.DRIVER);
        for (Variable variable : Variable.ALL) {
            if (!gauge.contains(variable.field())) {
                assertThat(rhs[variable.field().row(variable.indices())])
                        .as(variable.name())
                        .isCloseTo(0, within(1e-9));
            }
        }
        assertThat(new Differenced(data).evaluate(vacuum.newConstraints(), x, y, z))
                .containsExactly(new double[4], within(1e-9));
    }
}
