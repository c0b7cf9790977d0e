package trumpet.ops.bench;

import java.util.List;
import java.util.Locale;
import trumpet.evolution.SerialEvolution;
import trumpet.ops.casefile.CaseFile;

/** The cases that are timed: periodic cubes that run without end or output. */
final class Cube {
    static final String VACUUM = "initial-data.type = gauge-wave, gauge { slicing = harmonic, shift = frozen }";

    /** The smooth core of a neutron star. Its steps are so short that the periodic faces disturb nothing. */
    static final String STAR = """
            initial-data { type = tov, central-density = 1.28e-3, polytropic-constant = 100 }
            matter.adiabatic-index = 2, time.safety = 0.001
            """;

    private Cube() {}

    static CaseFile of(int degree, int cells, String... settings) {
        return CaseFile.parse(
                String.format(Locale.ROOT, """
                mesh { boundary = periodic, degree = %d, cells = %s }
                mesh { lower = [-0.5, -0.5, -0.5], upper = [0.5, 0.5, 0.5] }
                time.end = 1000, checkpoint.wall-every = never
                output { every = 1000, slices = false }
                %s""", degree, List.of(cells, cells, cells), String.join("\n", settings)));
    }

    /** A loop that is past the observation of its initial data. */
    static SerialEvolution started(CaseFile cube) {
        SerialEvolution loop = new SerialEvolution(cube.problem());
        loop.step();
        return loop;
    }
}
