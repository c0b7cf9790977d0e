package trumpet.actors.cluster;

import static java.util.Objects.requireNonNull;

import com.typesafe.config.Config;
import com.typesafe.config.ConfigFactory;
import java.util.HashMap;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.apache.pekko.actor.typed.DispatcherSelector;
import org.apache.pekko.actor.typed.Props;

/** Pekko's configuration: trumpet-pekko.conf, with the values of one node. System properties override both. */
public final class PekkoSettings {
    public static final String SYSTEM_NAME = "trumpet";
    /** Patches step here, so that they cannot starve heartbeats. */
    public static final Props COMPUTE = DispatcherSelector.fromConfig("trumpet.compute");

    public static final Props SUPERVISION = DispatcherSelector.fromConfig("trumpet.supervision");

    public static final String JOIN_TIMEOUT_KEY = "trumpet.join-timeout";

    static final String VERSION_KEY = "trumpet.version";

    /** Pekko's advice, by the number of nodes: news of a loss must reach all of them before any decides. */
    private static final NavigableMap<Integer, Integer> STABLE_SECONDS =
            new TreeMap<>(Map.of(1, 5, 5, 7, 10, 10, 20, 13, 50, 17, 100, 20, 1000, 30));

    /**
     * The first seed founds a new cluster if no other seed has answered by then. It is long because, after a restart,
     * the others answer only once they have removed the old JVM.
     */
    private static final String FOUNDING_DELAY = "15s";

    private PekkoSettings() {}

    public static Config alone(int threads) {
        return load(Map.of(
                "trumpet.compute.executor", "fork-join-executor",
                "trumpet.compute.fork-join-executor.parallelism-min", threads,
                "trumpet.compute.fork-join-executor.parallelism-max", threads));
    }

    public static Config clustered(int threads, String version, ClusterSettings settings, int port) {
        Map<String, Object> values = new HashMap<>();
        values.put("trumpet.compute.thread-pool-executor.fixed-pool-size", threads);
        values.put("trumpet.transport.thread-pool-executor.fixed-pool-size", 1 + threads / 4);
        values.put(VERSION_KEY, version);
        values.put("pekko.actor.provider", "cluster");
        values.put("pekko.remote.artery.canonical.hostname", settings.host());
        values.put("pekko.remote.artery.canonical.port", port);
        values.put("pekko.remote.artery.bind.hostname", settings.bind());
        values.put(
                "pekko.cluster.split-brain-resolver.stable-after",
                requireNonNull(STABLE_SECONDS.floorEntry(settings.nodes())).getValue() + "s");
        if (settings.firstSeed().equals(settings.host() + ":" + port)) {
            values.put("pekko.cluster.seed-node-timeout", FOUNDING_DELAY);
        }
        String joinTimeout = settings.joinTimeout().toMillis() + "ms";
        values.put(JOIN_TIMEOUT_KEY, joinTimeout);
        values.put("pekko.cluster.shutdown-after-unsuccessful-join-seed-nodes", joinTimeout);
        settings.tls().ifPresent(tls -> {
            String engine = "pekko.remote.artery.ssl.config-ssl-engine.";
            values.put("pekko.remote.artery.transport", "tls-tcp");
            values.put(engine + "key-store", tls.keyStore().toString());
            values.put(engine + "trust-store", tls.trustStore().toString());
            Stream.of("key-store-password", "key-password", "trust-store-password")
                    .forEach(key -> values.put(engine + key, tls.password()));
        });
        return load(values);
    }

    private static Config load(Map<String, Object> values) {
        return ConfigFactory.load(
                ConfigFactory.parseMap(values).withFallback(ConfigFactory.parseResources("trumpet-pekko.conf")));
    }
}
