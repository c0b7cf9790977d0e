package trumpet.physics;

/** Reads one named quantity off points. It belongs to one thread. */
public interface Quantity {
    double of(double[] state, int at);

    /** Bit n is set if the named quantity changes sign when axis n is mirrored. Names spell out their indices. */
    static int parity(String name) {
        String indices = name.contains("_") ? name.substring(name.indexOf('_')) : "";
        return indices.chars()
                .filter(envelope -> envelope >= 'x')
                .reduce(0, (bits, envelope) -> bits ^ (1 << (envelope - 'x')));
    }
}
