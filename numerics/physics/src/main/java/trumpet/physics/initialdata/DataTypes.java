package trumpet.physics.initialdata;

import java.util.List;

/** The registry of initial data: every value of {@code initial-data.type}, in the order of the manual. */
public final class DataTypes {
    public static final List<DataType> ALL = List.of(
            PunctureTypes.PUNCTURES,
            PunctureTypes.BINARY,
            Kerr.TYPE,
            PlaneWave.GAUGE_WAVE,
            PlaneWave.GAUGE_PULSE,
            PlaneWave.LINEAR_WAVE,
            Noise.TYPE,
            FlatFlow.RIEMANN,
            FlatFlow.BLAST,
            FlatFlow.DENSITY_WAVE,
            Michel.TYPE,
            TovStar.TYPE);

    private DataTypes() {}
}
