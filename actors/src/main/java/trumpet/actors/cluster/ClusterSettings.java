package trumpet.actors.cluster;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;

/**
 * How a node listens and whom it trusts.
 *
 * @param host the name by which the others know it
 * @param bind the address at which it listens
 * @param ports those to try in turn; 0 is any free one
 * @param firstSeed the host:port of the node that may found the cluster; empty if that has no seeds to ask
 * @param nodes about how many the cluster has
 * @param tls absent for unencrypted traffic
 */
public record ClusterSettings(
        String host,
        String bind,
        List<Integer> ports,
        String firstSeed,
        int nodes,
        Duration joinTimeout,
        Optional<Tls> tls) {
    /** Two PKCS #12 files: the node's key and certificate, and the authority that signed those of all nodes. */
    public record Tls(Path keyStore, Path trustStore, String password) {}

    public static ClusterSettings onLoopback() {
        return new ClusterSettings(
                "127.0.0.1", "127.0.0.1", List.of(0), "", 1, Duration.ofMinutes(5), Optional.empty());
    }
}
