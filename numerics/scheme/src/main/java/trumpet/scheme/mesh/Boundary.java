package trumpet.scheme.mesh;

/** What lies beyond a face of the domain. */
public enum Boundary {
    PERIODIC,
    /** The mirror image of the inside. */
    REFLECTING,
    /** The initial state on the face. */
    FIXED,
    /** The state just inside, so that the face adds nothing. */
    OUTFLOW,
    /** A state whose departure from the initial one is an outgoing spherical wave. */
    RADIATIVE;

    /** Whether the outside is given by values on the face, which only face terms can feel. */
    public boolean hasExterior() {
        return this == FIXED || this == RADIATIVE;
    }
}
