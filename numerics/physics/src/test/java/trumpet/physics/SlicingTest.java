package trumpet.physics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import trumpet.equations.Field;
import trumpet.equations.Slicing;
import trumpet.equations.gauges.FrozenShift;
import trumpet.equations.gauges.Gauges;
import trumpet.physics.initialdata.AdmData;
import trumpet.physics.initialdata.AdmPoint;

class SlicingTest {
    /** In flat space ∂ₜα = −fK and ∂ₜK = −∇²α, so a small ripple of the lapse is a standing wave of speed √f(1). */
    @ParameterizedTest
    @CsvSource({"harmonic, 1", "one-plus-log, 2", "slow-one-plus-log, 1"})
    void aRippleOfTheLapseMovesAtTheSpeedThatIsReported(String name, double speedSquared) {
        Slicing slicing = Gauges.SLICINGS.stream()
                .filter(known -> known.name().equals(name))
                .findFirst()
                .orElseThrow();
        GaugeSettings gauge = new GaugeSettings(slicing, new FrozenShift(), true, 1, 0, 0, 0);
        assertThat(gauge.flatSpaceSpeed()).isCloseTo(Math.sqrt(speedSquared), within(1e-15));

        double amplitude = 1e-7;
        double k = 2 * Math.PI;
        AdmData ripple = x -> new AdmPoint(
                1 + amplitude * Math.cos(k * x[0]),
                new double[] {-k * amplitude * Math.sin(k * x[0]), 0, 0},
                AdmPoint.MINKOWSKI.geometry());
        Problems problem = new Problems(ripple, 32);
        problem.model = new Vacuum(gauge);
        problem.end = 0.2;
        problem.probes = List.of(new double[] {0.01, 0, 0});
        double lapse = problem.run().states().get(0)[Field.LAPSE.row()];
        assertThat((lapse - 1) / amplitude)
                .isCloseTo(Math.cos(k * 0.01) * Math.cos(k * Math.sqrt(speedSquared) * problem.end), within(1e-5));
    }
}
