package trumpet.ops.bench;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;
import trumpet.evolution.SerialEvolution;
import trumpet.ops.casefile.CaseFile;

/** The benchmark's cases work. How fast they are is not for a test to say. */
class BenchTest {
    @Test
    void theLimiterIsTimedWhereItFlagsNothing() {
        List<Updates.Kind> kinds = Updates.kinds();
        CaseFile limited = kinds.get(kinds.size() - 1).cube();
        SerialEvolution loop = Cube.started(CaseFile.parse(limited.resolvedText() + "\nmesh.cells = [2, 2, 2]"));
        loop.step();
        assertThat(limited.problem().safeguards().limiterTolerance()).isPresent();
        assertThat(loop.step().orElseThrow().state().counts().recomputed()).isZero();
    }

    @Test
    void theSameRegridsAreTimedOnEachMesh() {
        Regridding.Cost small = Regridding.measure(8, 2);
        Regridding.Cost large = Regridding.measure(10, 2);
        assertThat(large.elements() - small.elements()).isEqualTo(1000 - 512);
        assertThat(large.cells()).isPositive().isEqualTo(small.cells());
    }

    @Test
    void aRunThroughTheActorsIsTimed() throws IOException, InterruptedException {
        assertThat(Scaling.throughActors(2, 1, 1, Duration.ZERO).seconds())
                .isPositive()
                .isFinite();
    }
}
