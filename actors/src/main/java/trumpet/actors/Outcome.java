package trumpet.actors;

/** How a run, or one node's part in it, ended. */
public record Outcome(Status status, String message) {
    /** The ways to end. */
    public enum Status {
        FINISHED,
        STOPPED,
        FAILED,
        /** The node handed its patches over, and the run goes on. */
        LEFT,
        /** The node lost its place in the cluster. */
        REMOVED,
        /** The node was not let into the cluster. */
        REFUSED;

        public boolean endsRun() {
            return this == FINISHED || this == STOPPED || this == FAILED;
        }
    }
}
