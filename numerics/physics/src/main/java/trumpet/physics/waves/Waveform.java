package trumpet.physics.waves;

import java.util.List;

/** All modes of one quantity, in the order of {@link Mode#ALL} and at the same times. */
public record Waveform(List<Signal> modes) {
    public Signal mode(Mode mode) {
        return modes.get(mode.index());
    }

    public double[] times() {
        return modes.get(0).times();
    }
}
