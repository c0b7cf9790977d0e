package trumpet.actors.supervisor;

import static java.util.Objects.requireNonNull;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ThreadLocalRandom;
import org.apache.pekko.actor.typed.ActorSystem;
import org.apache.pekko.cluster.ClusterEvent;
import org.apache.pekko.cluster.MemberStatus;
import org.apache.pekko.cluster.typed.Cluster;
import trumpet.actors.RunOutput;
import trumpet.actors.transport.Transport;
import trumpet.proto.Wire;

/** The nodes that a supervisor knows: members of the cluster, with the latest greeting of each. */
final class KnownNodes {
    private final Map<Wire.NodeId, Wire.Hello> greetings = new LinkedHashMap<>();
    private final Set<Wire.NodeId> dismissed = new HashSet<>();
    private Set<Wire.NodeId> members = Set.of();
    private boolean allReachable = true;
    private boolean removing;
    private long invitation = newInvitation();

    void greet(Wire.Hello hello) {
        greetings.put(hello.getNode(), hello);
    }

    /** Reads the cluster's membership again. A node that runs alone is its only member. */
    void refresh(ActorSystem<?> system, Wire.NodeId self) {
        if (!system.address().hasGlobalScope()) {
            members = Set.of(self);
            return;
        }
        ClusterEvent.CurrentClusterState state = Cluster.get(system).state();
        members = new HashSet<>();
        removing = false;
        state.getMembers().forEach(member -> {
            removing |= member.status().equals(MemberStatus.down());
            if (member.status().equals(MemberStatus.up())) {
                members.add(Transport.idOf(member.uniqueAddress()));
            }
        });
        allReachable = state.getUnreachable().stream()
                .noneMatch(member -> members.contains(Transport.idOf(member.uniqueAddress())));
    }

    boolean isMember(Wire.NodeId node) {
        return members.contains(node);
    }

    boolean isAllReachable() {
        return allReachable;
    }

    /**
     * Whether every member has been heard from and still answers, and all know which nodes are gone. Until a lost node
     * is removed, others may still count it, and would give up as a minority if one more died.
     */
    boolean isSettled() {
        return allReachable
                && !removing
                && !members.isEmpty()
                && greetings.keySet().containsAll(members);
    }

    /** The members that have greeted and have not been dismissed. */
    List<Wire.Hello> present() {
        return greetings.values().stream()
                .filter(hello -> members.contains(hello.getNode()) && !dismissed.contains(hello.getNode()))
                .toList();
    }

    /** The number that the answers to the present invitation bear. */
    long invitation() {
        return invitation;
    }

    /** Makes all answers so far void. */
    void renewInvitation() {
        invitation = newInvitation();
    }

    /**
     * The number is random, so that an answer to an earlier supervisor does not match it, and never 0, which a node
     * sends before it has answered.
     */
    private static long newInvitation() {
        return ThreadLocalRandom.current().nextLong() | 1;
    }

    boolean hasAnswered(Wire.Hello node) {
        return node.getInvitation() == invitation;
    }

    /** Those present that can use the run directory. */
    List<Wire.Hello> admitted() {
        return present().stream()
                .filter(hello -> hasAnswered(hello) && hello.getObjection().isEmpty())
                .toList();
    }

    /** The nodes that should hold patches. Those that want to leave are among them only if there are no others. */
    List<Wire.Hello> workers() {
        List<Wire.Hello> staying =
                admitted().stream().filter(hello -> !hello.getLeaving()).toList();
        return staying.isEmpty() ? admitted() : staying;
    }

    boolean wantsStop() {
        return greetings.values().stream().anyMatch(Wire.Hello::getStop)
                || (!present().isEmpty() && present().stream().allMatch(Wire.Hello::getLeaving));
    }

    long activity() {
        return greetings.values().stream().mapToLong(Wire.Hello::getActivity).sum();
    }

    List<RunOutput.Vitals> vitals(List<Wire.NodeId> nodes, Wire.NodeId supervisor) {
        return nodes.stream()
                .map(node -> requireNonNull(greetings.get(node)))
                .map(hello -> new RunOutput.Vitals(
                        Transport.hostAndPort(hello.getNode()),
                        hello.getNode().equals(supervisor),
                        hello.getThreads(),
                        hello.getLoad(),
                        hello.getCpuSeconds(),
                        hello.getUsedHeapBytes(),
                        hello.getHeapBytes(),
                        hello.getBytesSent()))
                .toList();
    }

    void dismiss(Wire.NodeId node) {
        dismissed.add(node);
    }

    boolean isDismissed(Wire.NodeId node) {
        return dismissed.contains(node);
    }
}
