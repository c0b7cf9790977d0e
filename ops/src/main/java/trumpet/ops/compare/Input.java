package trumpet.ops.compare;

import java.nio.file.Path;
import trumpet.physics.waves.Chirp;
import trumpet.physics.waves.Signal;

/**
 * One of the compared waveforms.
 *
 * @param source what it was made from, in words
 * @param strain the (2, 2) mode of r h
 */
record Input(Path path, String source, Chirp strain) {
    Signal signal() {
        return strain.signal();
    }

    /** With the opposite sign of the imaginary part, as some codes have it. */
    Input conjugated() {
        return new Input(
                path, source + ", conjugated", new Chirp(signal().conjugate(), strain.origin(), strain.mass()));
    }
}
