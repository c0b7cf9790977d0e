package trumpet.equations;

import java.util.Arrays;
import java.util.List;

/** One component of a field. */
public record Variable(Field field, int[] indices) {
    /** Every spacetime variable, in storage order. */
    public static final List<Variable> ALL = Arrays.stream(Field.values())
            .flatMap(field -> field.components().stream().map(indices -> new Variable(field, indices)))
            .toList();

    public String name() {
        return field.name(indices);
    }

    /** Bit n is set if the component changes sign when axis n is mirrored. */
    public int parity() {
        return Arrays.stream(indices).reduce(0, (bits, index) -> bits ^ (1 << index));
    }
}
