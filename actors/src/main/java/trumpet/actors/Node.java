package trumpet.actors;

import com.typesafe.config.Config;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.apache.pekko.Done;
import org.apache.pekko.actor.Address;
import org.apache.pekko.actor.AddressFromURIString;
import org.apache.pekko.actor.CoordinatedShutdown;
import org.apache.pekko.actor.typed.ActorSystem;
import org.apache.pekko.cluster.typed.Cluster;
import org.apache.pekko.cluster.typed.Down;
import org.apache.pekko.cluster.typed.JoinSeedNodes;
import org.apache.pekko.remote.RemoteTransportException;
import trumpet.actors.cluster.ClusterSettings;
import trumpet.actors.cluster.PekkoSettings;
import trumpet.actors.node.NodeAgent;

/** One JVM's part in a run: alone, or as a member of a cluster. */
public final class Node implements AutoCloseable {
    /** Pekko's TLS transport may wait for ever on a half-closed connection when it shuts down. */
    private static final Duration TERMINATION_PATIENCE = Duration.ofSeconds(5);

    private final ActorSystem<NodeAgent.Message> system;
    private final CompletableFuture<?> ended;
    private final CompletableFuture<Outcome> outcome = new CompletableFuture<>();

    private Node(Host host, int threads, Config config) {
        system = ActorSystem.create(NodeAgent.create(host, threads, outcome), PekkoSettings.SYSTEM_NAME, config);
        CompletableFuture<Done> givenUp = new CompletableFuture<>();
        CoordinatedShutdown.get(system)
                .addTask(CoordinatedShutdown.PhaseBeforeActorSystemTerminate(), "limit-the-wait", () -> {
                    givenUp.completeOnTimeout(Done.done(), TERMINATION_PATIENCE.toMillis(), TimeUnit.MILLISECONDS);
                    return CompletableFuture.completedFuture(Done.done());
                });
        ended = givenUp.runAfterEither(system.getWhenTerminated(), () -> outcome.complete(whyEnded(host)));
    }

    public static Node alone(Host host, int threads) {
        return new Node(host, threads, PekkoSettings.alone(threads));
    }

    /** Listens on the first of the settings' ports that is free. The node does nothing until it has joined. */
    public static Node inCluster(Host host, int threads, ClusterSettings settings) throws IOException {
        for (int port : settings.ports()) {
            if (isFree(settings.bind(), port)) {
                try {
                    return new Node(host, threads, PekkoSettings.clustered(threads, host.version(), settings, port));
                } catch (RemoteTransportException e) {
                    // Another node may have taken the port in the meantime.
                    if (isFree(settings.bind(), port)) {
                        throw new IOException(
                                "cannot listen on " + settings.bind() + ":" + port + ": " + e.getMessage(), e);
                    }
                }
            }
        }
        throw new IOException(
                "cannot listen on " + settings.bind() + ": the address is not this machine's, or its port is taken");
    }

    private static boolean isFree(String host, int port) {
        try (ServerSocket socket = new ServerSocket(port, 1, InetAddress.getByName(host))) {
            return socket.isBound();
        } catch (IOException e) {
            return false;
        }
    }

    /** As host:port. */
    public String address() {
        return system.address().hostPort().substring(PekkoSettings.SYSTEM_NAME.length() + 1);
    }

    /** The first seed founds the cluster if none of the others answers. */
    public void join(List<String> seeds) {
        Cluster.get(system)
                .manager()
                .tell(new JoinSeedNodes(seeds.stream().map(Node::parse).toList()));
    }

    /** Removes a member that is known to be dead, without waiting for the failure detector. */
    public void declareDead(String address) {
        Cluster.get(system).manager().tell(new Down(parse(address)));
    }

    private static Address parse(String hostAndPort) {
        return AddressFromURIString.parse("pekko://" + PekkoSettings.SYSTEM_NAME + "@" + hostAndPort);
    }

    public void submit(RunRequest request) {
        system.tell(new NodeAgent.Submit(request));
    }

    /** Has the whole run checkpoint and stop. */
    public void stopRun() {
        system.tell(NodeAgent.UserRequest.STOP_RUN);
    }

    /** Hands this node's patches to the others. The last node to leave stops the run. */
    public void leave() {
        system.tell(NodeAgent.UserRequest.LEAVE);
    }

    public CompletableFuture<Outcome> outcome() {
        return outcome;
    }

    private Outcome whyEnded(Host host) {
        Object reason = CoordinatedShutdown.get(system).getShutdownReason().orElse(null);
        if (CoordinatedShutdown.incompatibleConfigurationDetectedReason().equals(reason)) {
            return new Outcome(
                    Outcome.Status.REFUSED,
                    "the cluster runs another version of Trumpet than this node's " + host.version()
                            + "; start every node from the same build");
        }
        if (CoordinatedShutdown.clusterJoinUnsuccessfulReason().equals(reason)) {
            return new Outcome(
                    Outcome.Status.REFUSED,
                    "no seed let this node join in time; check that the first seed is running, and that"
                            + " all nodes use TLS with certificates of the same authority, or that none does");
        }
        if (reason == null || CoordinatedShutdown.actorSystemTerminateReason().equals(reason)) {
            return new Outcome(
                    Outcome.Status.REMOVED, "a fatal error ended this node; its standard error has the cause");
        }
        return new Outcome(
                Outcome.Status.REMOVED,
                "this node lost contact with the majority of the cluster and was removed; if no"
                        + " other nodes carry on, resume the run");
    }

    /** Leaves the cluster in good order, and ends the node's threads. */
    @Override
    public void close() {
        system.terminate();
        ended.join();
    }
}
