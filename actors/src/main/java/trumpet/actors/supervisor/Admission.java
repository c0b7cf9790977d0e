package trumpet.actors.supervisor;

import java.time.Duration;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import trumpet.actors.Outcome;
import trumpet.actors.RunRequest;
import trumpet.actors.codec.WireCodec;
import trumpet.actors.transport.Transport;
import trumpet.proto.Wire;

/** Learns the run from a node that knows it, asks every node to try the run's directory, and turns away who cannot. */
final class Admission {
    private final Transport transport;
    private final KnownNodes knownNodes;
    private final Duration patience;
    private final Set<Wire.NodeId> askedForRun = new HashSet<>();
    private final Map<Wire.NodeId, Long> invitedNanos = new HashMap<>();
    private @Nullable RunRequest request;

    Admission(Transport transport, KnownNodes knownNodes, Duration patience) {
        this.transport = transport;
        this.knownNodes = knownNodes;
        this.patience = patience;
    }

    Optional<RunRequest> request() {
        return Optional.ofNullable(request);
    }

    void learn(Wire.RunRequest told) {
        if (request == null) {
            request = WireCodec.decode(told);
        }
    }

    /** Has every node try the directory again. */
    void renew() {
        knownNodes.renewInvitation();
        invitedNanos.clear();
    }

    /** Asks for the run while it is unknown, and then invites each node that has not been invited. */
    void invite() {
        if (request == null) {
            askForRun();
            return;
        }
        for (Wire.Hello node : knownNodes.present()) {
            if (invitedNanos.putIfAbsent(node.getNode(), System.nanoTime()) == null) {
                Wire.Invitation.Builder invitation = Wire.Invitation.newBuilder()
                        .setRequest(WireCodec.encode(request))
                        .setNumber(knownNodes.invitation());
                transport.send(
                        node.getNode(),
                        Wire.Envelope.newBuilder().setInvitation(invitation).build());
            }
        }
    }

    /**
     * This node is asked first. It is the cluster's oldest, so a run that it knows is the one at work, and not another
     * that a newcomer wants.
     */
    private void askForRun() {
        List<Wire.NodeId> knowing = knownNodes.present().stream()
                .filter(Wire.Hello::getKnowsRun)
                .map(Wire.Hello::getNode)
                .toList();
        if (knownNodes.isSettled() && !knowing.isEmpty()) {
            Wire.NodeId node = knowing.contains(transport.self()) ? transport.self() : knowing.get(0);
            if (askedForRun.add(node)) {
                transport.send(
                        node,
                        Wire.Envelope.newBuilder()
                                .setRequestWanted(Wire.Signal.getDefaultInstance())
                                .build());
            }
        }
    }

    /** The nodes that have still to answer, as host:port. */
    List<String> awaited() {
        return knownNodes.present().stream()
                .filter(node -> !knownNodes.hasAnswered(node) && objection(node).isEmpty())
                .map(node -> Transport.hostAndPort(node.getNode()))
                .toList();
    }

    /** Why the run cannot go on, if every node objects. */
    Optional<String> generalObjection() {
        return knownNodes.admitted().isEmpty() && awaited().isEmpty()
                ? knownNodes.present().stream().findFirst().map(node -> "no node can go on: " + objection(node))
                : Optional.empty();
    }

    /** Dismisses the nodes that object, once it is known that another can do the work. */
    void turnAway(Consumer<String> notices) {
        if (knownNodes.admitted().isEmpty()) {
            return;
        }
        for (Wire.Hello node : knownNodes.present()) {
            String objection = objection(node);
            if (!objection.isEmpty()) {
                notices.accept("warning: turned away " + Transport.hostAndPort(node.getNode()) + ": " + objection);
                dismiss(node.getNode(), new Outcome(Outcome.Status.REFUSED, "this node was turned away: " + objection));
            }
        }
    }

    /** Dismisses the nodes that want to leave, unless they hold patches or are the last. */
    void dismissLeavers(List<Wire.NodeId> holders) {
        if (knownNodes.workers().stream().anyMatch(node -> !node.getLeaving())) {
            knownNodes.present().stream()
                    .filter(node -> node.getLeaving() && !holders.contains(node.getNode()))
                    .forEach(node -> dismiss(
                            node.getNode(), new Outcome(Outcome.Status.LEFT, "this node has handed its patches over")));
        }
    }

    void dismiss(Wire.NodeId node, Outcome outcome) {
        knownNodes.dismiss(node);
        Shutdown.dismiss(transport, node, outcome);
    }

    private String objection(Wire.Hello node) {
        if (knownNodes.hasAnswered(node)) {
            return node.getObjection();
        }
        long now = System.nanoTime();
        return now - invitedNanos.getOrDefault(node.getNode(), now) > patience.toNanos()
                ? "its access to the run directory has hung for " + patience.toSeconds() + " s"
                : "";
    }
}
