package trumpet.scheme.mesh;

import java.util.List;

/** A symmetry about the centre of the domain. Each operation mirrors a set of axes, given as bits. */
public enum Symmetry {
    NONE(0, List.of(0)),
    BITANT(0b100, List.of(0, 0b100)),
    OCTANT(0b111, List.of(0, 1, 2, 3, 4, 5, 6, 7)),
    /** Mirror symmetry in z, and a half turn about z. */
    BITANT_ROTATING(0b101, List.of(0, 0b011, 0b100, 0b111));

    private final int halved;

    @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
    private final List<Integer> operations;

    Symmetry(int halved, List<Integer> operations) {
        this.halved = halved;
        this.operations = operations;
    }

    /** Whether only the upper half of the domain is evolved along an axis. */
    public boolean halves(int axis) {
        return (halved >> axis & 1) == 1;
    }

    /** The operations that involve only the first {@code dimensions} axes, the identity included. */
    public List<Integer> operations(int dimensions) {
        return dimensions == 3
                ? operations
                : operations.stream().filter(flips -> flips < 1 << dimensions).toList();
    }

    /** The axes to mirror in order to reach the upper half of a halved axis. */
    int flipsAcross(int axis) {
        return this == BITANT_ROTATING && axis == 0 ? 0b011 : 1 << axis;
    }
}
