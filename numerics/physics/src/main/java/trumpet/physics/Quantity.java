package trumpet.physics;

/** A named output such as alpha or rho, computed from the state of a point. An instance belongs to one thread. */
public interface Quantity {
    /** {@code at} is the index at which the point starts in the array. */
    double of(double[] state, int at);

    /**
     * Bit n is set if the quantity changes sign when axis n is mirrored. Its indices are read from its name, as in v_x.
     */
    static int parity(String name) {
        String indices = name.contains("_") ? name.substring(name.indexOf('_')) : "";
        return indices.chars()
                .filter(letter -> letter >= 'x')
                .reduce(0, (bits, letter) -> bits ^ (1 << (letter - 'x')));
    }
}
