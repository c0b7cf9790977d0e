package trumpet.actors;

import java.io.IOException;
import java.util.Map;
import trumpet.scheme.exchange.BoundaryData;

/** What the program around a node provides. */
public interface Host {
    /** Nodes of different versions do not work together. */
    String version();

    /** Fails, saying why, unless this node can work in the run's directory. It comes before the other requests. */
    default void enter(RunRequest request) throws IOException {}

    /** Tells this node's own user of something. */
    default void tell(String text) {}

    /** Reads the case. Several threads ask for the same request. */
    RunPlan plan(RunRequest request);

    /** The value of each key of the case, which checkpoints record. */
    default Map<String, String> settings(RunRequest request) {
        return Map.of();
    }

    /** The output of one generation of the run. Only the supervisor's node is asked. */
    RunOutput output(RunRequest request);

    /** Takes a message to a patch of the same node. Tests delay the delivery. */
    default void carry(BoundaryData boundaryData, Runnable delivery) {
        delivery.run();
    }
}
