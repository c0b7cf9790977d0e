package trumpet.physics.initialdata;

import java.util.List;
import java.util.function.Function;

/**
 * A kind of initial data, as case files see it. {@link DataTypes} lists them.
 *
 * @param name the value of {@code initial-data.type}
 * @param description a sentence for the manual and the starter case
 * @param keys its own keys in the section {@code initial-data}
 * @param builder reads and checks those keys, and makes the data
 */
public record DataType(
        String name, Content content, String description, List<Key> keys, Function<DataCase, InitialData> builder) {
    /** What the spacetime holds. It chooses the equations, and what {@code auto} means in other sections. */
    public enum Content {
        VACUUM,
        /** Vacuum with punctures, which get Hamiltonian damping. */
        BLACK_HOLES,
        /** A gas whose own gravity is neglected, so that the spacetime is frozen. */
        TEST_GAS,
        SELF_GRAVITATING_GAS;

        public boolean hasMatter() {
            return this == TEST_GAS || this == SELF_GRAVITATING_GAS;
        }
    }

    /**
     * A key of the case file. If its name is that of its type, or starts with that and a dot, then a case of another
     * type that sets it is refused.
     *
     * @param defaultValue as a case file would spell it
     * @param comment its entry in the manual
     */
    public record Key(String name, String defaultValue, String comment) {}
}
