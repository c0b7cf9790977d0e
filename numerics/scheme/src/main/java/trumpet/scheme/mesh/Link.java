package trumpet.scheme.mesh;

/**
 * The contact of an element, through one of its faces, with another element.
 *
 * @param seen the other element's cell where it appears from here, which may lie outside the evolved domain
 * @param other the evolved cell behind it
 */
public record Link(Cell own, int face, Cell seen, Image other) {
    /** −1 if the other element is coarser, 0 if it is equal, 1 if it is finer. */
    public int levelStep() {
        return seen.level() - own.level();
    }

    /** The face through which the other element touches this one, in its own numbering. */
    public int otherFace() {
        return other.mirrors(face / 2) ? face : face ^ 1;
    }

    /** Where the other element starts along an axis, in thirds of this element's width from its lower corner. */
    public int thirdsToStart(int axis) {
        return (int) Cell.scale(1 - levelStep()) * seen.index(axis) - Cell.REFINEMENT * own.index(axis);
    }
}
