package trumpet.actors.cluster;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;

/**
 * How a node listens and whom it trusts.
 *
 * @param ports those to try in turn; 0 is any free one
 * @param tls absent for unencrypted traffic
 */
public record ClusterSettings(String host, List<Integer> ports, Duration joinTimeout, Optional<Tls> tls) {
    /** Two PKCS #12 files: the node's key and certificate, and the authority that signed those of all nodes. */
    public record Tls(Path keyStore, Path trustStore, String password) {}

    public static ClusterSettings onLoopback() {
        return new ClusterSettings("127.0.0.1", List.of(0), Duration.ofMinutes(5), Optional.empty());
    }
}
