package trumpet.scheme.mesh;

/** What lies beyond a face of the domain. */
public enum Boundary {
    PERIODIC,
    /** The mirror image of the inside. */
    REFLECTING,
    /** The initial state on the face. */
    FIXED,
    /** The state that was just inside a moment ago. */
    OUTFLOW,
    /** A state whose departure from the initial one is an outgoing spherical wave. */
    RADIATIVE;

    /** Whether the state outside depends on the initial one. An element feels that only through a face term. */
    public boolean remembersInitialState() {
        return this == FIXED || this == RADIATIVE;
    }
}
