package trumpet.scheme.exchange;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import trumpet.scheme.Method;
import trumpet.scheme.mesh.Cell;
import trumpet.scheme.mesh.Link;
import trumpet.scheme.mesh.Mesh;
import trumpet.scheme.mesh.Patch;

/** The channels of one patch. Both ends of each derive its slots from the mesh alone. */
public final class Channels {
    private record Route(int peer, BoundaryData.Kind kind) {}

    /** Data between elements that lasts for one phase. */
    public final Channel inner;
    /** Data that no other patch needs, but that has to last for the step. */
    final Channel kept;
    /** The shares of DG elements in the values on centred faces, which last for the step too. */
    final Channel shares;
    /** The traces of recomputed steps that no other patch needs. */
    public final Channel recomputed;

    private final Mesh mesh;
    private final Method method;
    private final int level;
    private final Map<Route, Channel> incoming = new LinkedHashMap<>();
    private final Map<Route, Channel> outgoing = new LinkedHashMap<>();

    Channels(Mesh mesh, Patch patch, Method method) {
        this.method = method;
        this.mesh = mesh;
        level = patch.level();
        inner = new Channel(patch.id(), BoundaryData.Kind.TRACES, 0, 1);
        kept = new Channel(patch.id(), BoundaryData.Kind.TRACES, 0, 1);
        shares = new Channel(patch.id(), BoundaryData.Kind.TRACES, 0, 1);
        recomputed = new Channel(patch.id(), BoundaryData.Kind.LIMITER_TRACES, 0, 1);
    }

    /** The channel from the patch of a leaf. */
    public Channel from(Cell leaf, BoundaryData.Kind kind) {
        return channel(incoming, leaf, kind);
    }

    public Channel to(Cell leaf, BoundaryData.Kind kind) {
        return channel(outgoing, leaf, kind);
    }

    private Channel channel(Map<Route, Channel> direction, Cell leaf, BoundaryData.Kind kind) {
        int stepRatio = leaf.level() == level ? 1 : method.stepRatio(Math.max(level, leaf.level()));
        return direction.computeIfAbsent(
                new Route(mesh.patchOf(leaf), kind),
                route -> new Channel(route.peer(), kind, leaf.level() - level, stepRatio));
    }

    public Channel[] incoming() {
        return incoming.values().toArray(Channel[]::new);
    }

    public Channel[] outgoing() {
        return outgoing.values().toArray(Channel[]::new);
    }

    public void seal() {
        Stream.of(incoming.values(), outgoing.values(), List.of(inner, kept, shares, recomputed))
                .flatMap(Collection::stream)
                .forEach(Channel::seal);
        kept.use(new double[kept.length()]);
        shares.use(new double[shares.length()]);
    }

    /** A slot that holds one face of this patch's element. It comes in thirds if the other side steps faster. */
    public static Channel.Slot ownSlot(Channel channel, Link link, int length) {
        return channel.slot(
                link.own(), link.face(), length, link.levelStep() > 0 && isPrediction(channel) ? channel.stepRatio : 1);
    }

    public static Channel.Slot otherSlot(Channel channel, Link link, int length) {
        return channel.slot(
                link.other().cell(),
                link.otherFace(),
                length,
                link.levelStep() < 0 && isPrediction(channel) ? channel.stepRatio : 1);
    }

    private static boolean isPrediction(Channel channel) {
        return channel.kind == BoundaryData.Kind.TRACES || channel.kind == BoundaryData.Kind.GHOSTS;
    }
}
