package trumpet.ops.casefile;

import com.typesafe.config.Config;
import com.typesafe.config.ConfigFactory;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.UnknownHostException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import trumpet.actors.cluster.ClusterSettings;
import trumpet.actors.cluster.TlsProbe;
import trumpet.ops.BadInputException;

/** A cluster file that has been read and checked. Seeds are given as host:port. */
public record ClusterFile(ClusterSettings settings, List<String> seeds, int minNodes) {
    private static final Config KEYS = ConfigFactory.parseResources("cluster-keys.conf");

    private static final Pattern HOST_AND_PORT = Pattern.compile("([\\w.-]+|\\[[\\da-fA-F:]+]):(\\d{1,5})");

    static ClusterFile read(Path file) {
        Setting cluster = Setting.checked(Hocon.overridden(Hocon.read(file), List.of()), KEYS)
                .get("cluster");
        String host = cluster.get("host").text();
        List<InetSocketAddress> seeds = cluster.get("seeds").list(1, 1000).stream()
                .map(ClusterFile::seed)
                .toList();
        requireSeedsSpelling(cluster.get("host"), seeds.get(0).getHostString());
        int port = cluster.get("port").integer(0, 65_535);
        List<Integer> ports = port > 0
                ? List.of(port)
                : Stream.concat(
                                seeds.stream()
                                        .filter(seed -> seed.getHostString().equals(host))
                                        .map(InetSocketAddress::getPort),
                                Stream.of(0))
                        .toList();
        Optional<ClusterSettings.Tls> tls = tls(cluster.get("tls.directory"), file, host);
        String bind = cluster.get("bind").text().isEmpty()
                ? host
                : cluster.get("bind").text();
        boolean allowed = cluster.get("allow-unencrypted").flag();
        if (tls.isEmpty()
                && !allowed
                && !Stream.concat(Stream.of(host, bind), seeds.stream().map(InetSocketAddress::getHostString))
                        .allMatch(ClusterFile::isLoopback)) {
            throw cluster.get(!isLoopback(host) ? "host" : isLoopback(bind) ? "seeds" : "bind")
                    .error("beyond loopback, nodes must use TLS: set cluster.tls.directory to the output of"
                            + " ops/make-certificates, or opt out with cluster.allow-unencrypted = true");
        }
        List<String> names =
                cluster.get("seeds").list().stream().map(Setting::text).toList();
        int minNodes = cluster.get("min-nodes").integer(1, 1_000_000);
        Duration timeout = Collections.min(List.of(cluster.get("join-timeout").duration(), Duration.ofDays(365)));
        return new ClusterFile(
                new ClusterSettings(host, bind, ports, names.get(0), minNodes, timeout, tls), names, minNodes);
    }

    /** The first seed starts the cluster only if its own host name is spelt exactly as in the list of seeds. */
    private static void requireSeedsSpelling(Setting host, String firstSeed) {
        String name = host.text();
        if (firstSeed.startsWith(name + ".") || name.startsWith(firstSeed + ".")) {
            throw host.error("is " + name + ", but the first seed is " + firstSeed + "; spell them alike");
        }
    }

    /** Debian gives a machine's own name a loopback address, at which no other machine can reach it. */
    public Optional<String> bindWarning() {
        try {
            InetAddress address = InetAddress.getByName(settings.bind());
            return !isLoopback(settings.bind()) && address.isLoopbackAddress()
                    ? Optional.of("warning: " + settings.bind() + " resolves to " + address.getHostAddress()
                            + " here, so only this machine can reach this node; set cluster.bind")
                    : Optional.empty();
        } catch (UnknownHostException e) {
            // The attempt to listen reports it.
            return Optional.empty();
        }
    }

    /** Reads the file, and makes sure that the seeds that are up accept this node's certificates. */
    public static ClusterFile trusted(Path file) {
        ClusterFile cluster = read(file);
        cluster.settings()
                .tls()
                .flatMap(tls -> TlsProbe.objection(
                        tls,
                        cluster.seeds().stream()
                                .map(HOST_AND_PORT::matcher)
                                .filter(Matcher::matches)
                                .map(seed -> new InetSocketAddress(seed.group(1), Integer.parseInt(seed.group(2))))
                                .toList()))
                .ifPresent(objection -> {
                    throw new BadInputException(objection);
                });
        return cluster;
    }

    private static InetSocketAddress seed(Setting setting) {
        Matcher parts = HOST_AND_PORT.matcher(setting.text());
        if (!parts.matches() || Integer.parseInt(parts.group(2)) > 65_535) {
            throw setting.error("expected \"host:port\", but found " + setting.text());
        }
        return InetSocketAddress.createUnresolved(parts.group(1), Integer.parseInt(parts.group(2)));
    }

    /** Decided from the spelling alone, so that reading a file needs no DNS lookup. */
    private static boolean isLoopback(String host) {
        return host.matches("localhost|127(\\.\\d+){3}|\\[::1]");
    }

    private static Optional<ClusterSettings.Tls> tls(Setting setting, Path file, String host) {
        if (setting.text().isEmpty()) {
            return Optional.empty();
        }
        Path directory = file.toAbsolutePath().resolveSibling(setting.text());
        for (String name : List.of(host + ".p12", "trust.p12", "password")) {
            if (!Files.isReadable(directory.resolve(name))) {
                throw setting.error("cannot read " + directory.resolve(name) + "; run ops/make-certificates "
                        + directory + " " + host);
            }
        }
        return Optional.of(new ClusterSettings.Tls(
                directory.resolve(host + ".p12"),
                directory.resolve("trust.p12"),
                password(directory.resolve("password"))));
    }

    private static String password(Path file) {
        try {
            return Files.readString(file).strip();
        } catch (IOException e) {
            throw new BadInputException("cannot read " + file + ": " + e.getMessage());
        }
    }
}
