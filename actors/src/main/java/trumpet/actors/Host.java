package trumpet.actors;

import java.io.IOException;
import java.util.Map;
import trumpet.scheme.exchange.BoundaryData;

/** What the program around a node provides. */
public interface Host {
    /** Nodes of different versions do not work together. */
    String version();

    /** Throws unless this node can work in the run's directory. It is called before the run's case is asked for. */
    default void enter(RunRequest request) throws IOException {}

    /** Tells this node's own user of something. */
    default void tell(String text) {}

    /** Reads the case. It is called many times, from several threads, and should read it only once. */
    RunPlan plan(RunRequest request);

    /** The value of each key of the case, which checkpoints record. */
    default Map<String, String> settings(RunRequest request) {
        return Map.of();
    }

    /** The output of one generation of the run. Only the supervisor's node is asked. */
    RunOutput output(RunRequest request);

    /** Delivers boundary data to a patch of this node. Tests override it to delay, drop or watch the data. */
    default void carry(BoundaryData boundaryData, Runnable delivery) {
        delivery.run();
    }
}
