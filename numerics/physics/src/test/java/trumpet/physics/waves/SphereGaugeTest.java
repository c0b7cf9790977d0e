package trumpet.physics.waves;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import trumpet.equations.Field;
import trumpet.physics.Problems;
import trumpet.physics.diagnostics.SphereGauges;
import trumpet.physics.initialdata.InitialData;
import trumpet.physics.initialdata.Puncture;
import trumpet.physics.math.Vectors;
import trumpet.scheme.mesh.Boundary;
import trumpet.scheme.mesh.Symmetry;

/** Spheres around a Schwarzschild hole of mass 1. */
class SphereGaugeTest {
    private static List<SphereGauge> gauges(Problems problem) {
        problem.halfWidths = new double[] {16, 16, 16};
        problem.boundary = Boundary.OUTFLOW;
        problem.symmetry = Symmetry.OCTANT;
        problem.waveRadii = List.of(10.0, 14.0);
        problem.end = 0;
        return problem.history().get(0).results().of(SphereGauges.class).orElseThrow();
    }

    @Test
    void isotropicCoordinatesNeedNoFactor() {
        List<SphereGauge> gauges = gauges(Problems.punctures(16, 16, Puncture.atRest(1, new double[3])));
        assertThat(gauges.get(0).factorTo(new Sphere(10, 1))).isCloseTo(1, within(1e-5));
        assertThat(gauges.get(1).factorTo(new Sphere(14, 1))).isCloseTo(1, within(1e-5));
    }

    /**
     * Painlevé-Gullstrand coordinates, with lengths in units of 1.25 and times in units of 0.9. Their observers fall at
     * v = √(2/R), and so see Ψ₄ larger than static ones do, by (1 + v)/(1 − v).
     */
    @Test
    void fallingObserversInStretchedCoordinatesAreAllowedFor() {
        InitialData falling = (position, state) -> {
            InitialData.setFlat(state);
            double radius = 1.25 * Vectors.norm(position);
            double[] outwards = Vectors.scaled(position, 1.25 / radius);
            double speed = Math.sqrt(2 / radius);
            state[Field.LAPSE.row()] = 0.9;
            state[Field.CONFORMAL_FACTOR.row()] = 1 / 1.25;
            state[Field.TRACE.row()] = 1.5 * speed / radius;
            for (int i = 0; i < 3; i++) {
                state[Field.SHIFT.row(i)] = 0.9 * speed * outwards[i] / 1.25;
                for (int j = 0; j < 3; j++) {
                    state[Field.CURVATURE.row(i, j)] =
                            speed / radius * ((i == j ? 0.5 : 0) - 1.5 * outwards[i] * outwards[j]);
                }
            }
        };
        SphereGauge gauge = gauges(new Problems(falling, 16, 16, 16)).get(0);
        assertThat(gauge.arealRadius()).isCloseTo(12.5, within(1e-9));
        assertThat(gauge.clockRate()).isCloseTo(0.9, within(1e-5));
        // This sphere has the same areal radius, in isotropic coordinates.
        Sphere isotropic = new Sphere((11.5 + Math.sqrt(12.5 * 10.5)) / 2, 1);
        assertThat(gauge.factorTo(isotropic)).isCloseTo((1 - 0.4) / (1 + 0.4), within(1e-5));
    }
}
