package trumpet.scheme.patch;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import trumpet.scheme.Method;
import trumpet.scheme.Representation;
import trumpet.scheme.element.Element;
import trumpet.scheme.element.Halo;
import trumpet.scheme.element.OpenFace;
import trumpet.scheme.element.Workspace;
import trumpet.scheme.mesh.Cell;
import trumpet.scheme.mesh.Link;
import trumpet.scheme.mesh.Mesh;
import trumpet.scheme.mesh.Patch;

/** Works out, from the mesh alone, what a patch exchanges with each neighbour. Both ends reach the same answer. */
final class Wiring {
    private record Route(int peer, Parcel.Kind kind) {}

    final List<Member> members = new ArrayList<>();
    /** Terms between members, which are added right after the prediction. */
    final List<FaceTerm> innerTerms = new ArrayList<>();
    /** Terms that wait for parcels. */
    final List<FaceTerm> outerTerms = new ArrayList<>();
    /** Traces between members. */
    final Channel inner;
    /** Traces that no other patch needs, but that have to last until the parcels are in. */
    final Channel kept;

    private final Map<Route, Channel> incoming = new LinkedHashMap<>();
    private final Map<Route, Channel> outgoing = new LinkedHashMap<>();
    private final Map<Cell, Member> byCell = new HashMap<>();
    private final Method method;
    private final Mesh mesh;

    Wiring(Mesh mesh, Patch patch, List<Element> elements, Workspace workspace) {
        this.mesh = mesh;
        method = workspace.method();
        inner = new Channel(patch.id(), Parcel.Kind.TRACES, 0);
        kept = new Channel(patch.id(), Parcel.Kind.TRACES, 0);
        for (Element element : elements) {
            members.add(new Member(method, element));
            byCell.put(element.cell(), members.get(members.size() - 1));
        }
        for (Member member : members) {
            for (int face = 0; face < 2 * method.dimensions(); face++) {
                List<Link> links = mesh.links(member.element.cell(), face);
                wireGhosts(member, face, links);
                if (!links.isEmpty()) {
                    links.stream()
                            .filter(link -> hasFaceTerm(member, link))
                            .findFirst()
                            .ifPresent(link -> wireFaceTerm(member, link));
                    member.hasFinerNeighbour |= links.get(0).levelStep() > 0;
                } else if (member.element.representation() != Representation.POINTS) {
                    member.openFaces.add(new OpenFace(member.element, face, workspace));
                }
            }
        }
        Stream.of(incoming(), outgoing(), List.of(inner, kept))
                .flatMap(List::stream)
                .forEach(Channel::seal);
        kept.use(new double[kept.length()]);
    }

    List<Channel> incoming() {
        return List.copyOf(incoming.values());
    }

    List<Channel> outgoing() {
        return List.copyOf(outgoing.values());
    }

    private Representation representation(Link link) {
        return method.representation(mesh, link.other().cell());
    }

    private Coupling coupling(Member member, Link link) {
        return Coupling.of(method, link, member.element.representation(), representation(link));
    }

    private Channel channel(Map<Route, Channel> direction, Link link, Parcel.Kind kind) {
        int peer = mesh.patchOf(link.other().cell());
        return direction.computeIfAbsent(new Route(peer, kind), route -> new Channel(peer, kind, link.levelStep()));
    }

    /** A slot that holds one face of this patch's element. It comes in thirds if the other side is finer. */
    private Channel.Slot ownSlot(Channel channel, Link link, int length) {
        boolean thirds = link.levelStep() > 0 && channel.kind != Parcel.Kind.FACE_TERMS;
        return channel.slot(link.own(), link.face(), length, thirds ? Cell.REFINEMENT : 1);
    }

    private Channel.Slot otherSlot(Channel channel, Link link, int length) {
        boolean thirds = link.levelStep() < 0 && channel.kind != Parcel.Kind.FACE_TERMS;
        return channel.slot(link.other().cell(), link.otherFace(), length, thirds ? Cell.REFINEMENT : 1);
    }

    private int ghostLength(Representation sender, boolean cropped) {
        return method.length(cropped ? method.shape(sender).with(0, Halo.DEPTH) : method.shape(sender));
    }

    private int faceLength(Representation representation) {
        return method.length(method.shape(representation).with(0, 1));
    }

    private void wireGhosts(Member member, int face, List<Link> links) {
        Representation own = member.element.representation();
        links.stream()
                .filter(link -> representation(link).isSubcell()
                        && !byCell.containsKey(link.other().cell()))
                .findFirst()
                .ifPresent(link -> {
                    boolean cropped = Coupling.isCropped(own, representation(link), link.levelStep());
                    Channel.Slot slot =
                            ownSlot(channel(outgoing, link, Parcel.Kind.GHOSTS), link, ghostLength(own, cropped));
                    if (cropped) {
                        member.layers.add(new Member.Outlet(face, slot));
                    } else {
                        member.wholes.get(link.levelStep() + 1).add(slot);
                    }
                });
        if (own.isSubcell()) {
            int layers = links.isEmpty() ? 0 : links.get(0).levelStep() > 0 ? layersFromFiner(own) : Halo.DEPTH;
            member.ghosts.add(new GhostFace(
                    face, links.stream().map(link -> ghostSource(member, link)).toList(), layers));
        }
    }

    /**
     * Finer elements cover a third of this one. Differences take one layer only: with more, the loop through the finer
     * side, which extrapolates this element to the face, amplifies noise.
     */
    private int layersFromFiner(Representation own) {
        return own == Representation.POINTS ? 1 : method.basis(own).size() / Cell.REFINEMENT;
    }

    private GhostFace.Source ghostSource(Member member, Link link) {
        Coupling coupling = coupling(member, link);
        Member neighbour = byCell.get(link.other().cell());
        if (neighbour != null) {
            return new GhostFace.Source(coupling, null, neighbour.element, link.otherFace());
        }
        int length = ghostLength(representation(link), coupling.cropped);
        return new GhostFace.Source(
                coupling, otherSlot(channel(incoming, link, Parcel.Kind.GHOSTS), link, length), null, link.otherFace());
    }

    /** Finite differences on both sides need no Riemann problem. */
    private boolean hasFaceTerm(Member member, Link link) {
        return member.element.representation() != Representation.POINTS
                || representation(link) != Representation.POINTS;
    }

    private void wireFaceTerm(Member member, Link link) {
        Representation own = member.element.representation();
        Representation other = representation(link);
        Coupling coupling = coupling(member, link);
        Member neighbour = byCell.get(link.other().cell());
        boolean sent = link.levelStep() > 0 || (link.levelStep() == 0 && other != Representation.POINTS);
        Channel traces = neighbour != null ? inner : sent ? channel(outgoing, link, Parcel.Kind.TRACES) : kept;
        Channel.Slot trace = ownSlot(traces, link, faceLength(own));
        member.traces.add(new Member.Outlet(link.face(), trace));
        if (link.levelStep() > 0) {
            Channel.Slot sum = ownSlot(channel(incoming, link, Parcel.Kind.FACE_TERMS), link, faceLength(own));
            outerTerms.add(new FaceTerm.Returned(member, coupling, sum));
        } else if (link.levelStep() < 0 || own != Representation.POINTS) {
            Channel.Slot theirs = otherSlot(
                    neighbour != null ? inner : channel(incoming, link, Parcel.Kind.TRACES), link, faceLength(other));
            Channel.Slot sum = link.levelStep() < 0
                    ? otherSlot(channel(outgoing, link, Parcel.Kind.FACE_TERMS), link, faceLength(other))
                    : null;
            Member twin = own == other && coupling.flips == 0 ? neighbour : null;
            if (twin == null || link.face() % 2 == 1) {
                (neighbour != null ? innerTerms : outerTerms)
                        .add(new FaceTerm.Solved(member, coupling, trace, theirs, twin, sum));
            }
        }
    }
}
