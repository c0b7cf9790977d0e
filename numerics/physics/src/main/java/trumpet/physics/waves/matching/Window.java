package trumpet.physics.waves.matching;

import trumpet.physics.waves.Chirp;
import trumpet.physics.waves.Signal;

/**
 * The times of a reference over which another chirp is compared with it.
 *
 * @param delay by how much the other's peak is later; 0 unless both have one
 * @param reach how far from that delay the best one is sought
 */
public record Window(double from, double to, double delay, double reach, double mass) {
    /** The time after the peak that is compared, in units of the mass. */
    private static final double RINGDOWN = 70;

    /** The time between the compared samples, likewise. */
    private static final double SPACING = 0.5;

    /** From the end of the junk to the end of the ringdown. Without a merger, the strain's last cycle is left out. */
    public static Window of(Chirp other, Chirp reference) {
        double mass = reference.mass();
        if (other.peak().isEmpty() || reference.peak().isEmpty()) {
            double origin = Math.max(other.origin(), reference.origin());
            double length = Math.min(other.signal().end(), reference.signal().end()) - origin;
            double margin = Math.min(100 * mass, length / 4);
            double from = origin + Math.max(margin / 2, reference.junkWithin(length - margin));
            return new Window(from, origin + length - margin, 0, margin / 2, mass);
        }
        double peak = reference.peak().get().time();
        double delay = other.peak().get().time() - peak;
        double lead = Math.min(other.lead(), reference.lead());
        double end = Math.min(reference.signal().end(), other.signal().end() - delay);
        return new Window(
                peak - lead + reference.junkWithin(lead),
                Math.min(end, peak + RINGDOWN * mass),
                delay,
                30 * mass,
                mass);
    }

    public Window between(double newFrom, double newTo) {
        return new Window(newFrom, newTo, delay, reach, mass);
    }

    /** The signal, moved earlier by the time {@code by}, and sampled at the times of the window. */
    public Signal cut(Signal signal, double by) {
        return signal.delayed(-by).sampled(from, SPACING * mass, 1 + (int) ((to - from) / (SPACING * mass)));
    }
}
