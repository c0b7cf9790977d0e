package trumpet.scheme.exchange;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import trumpet.scheme.Method;
import trumpet.scheme.Representation;
import trumpet.scheme.dg.OuterBoundary;
import trumpet.scheme.element.Element;
import trumpet.scheme.element.Workspace;
import trumpet.scheme.mesh.Cell;
import trumpet.scheme.mesh.Link;
import trumpet.scheme.mesh.Mesh;
import trumpet.scheme.mesh.Patch;

/**
 * Works out, once for each mesh, what each element of a patch exchanges with its neighbours, and through which slots.
 * The limiter adds its own messages afterwards.
 */
public final class Connectivity {
    public final List<PatchElement> patchElements = new ArrayList<>();
    public final List<ElementFace> elementFaces = new ArrayList<>();
    /** The face terms between elements of this patch, which are added right after the prediction. */
    public final List<FaceTerm> innerTerms = new ArrayList<>();
    /** The face terms with elements of other patches, which wait for messages. */
    public final List<FaceTerm> outerTerms = new ArrayList<>();

    public final Channels channels;
    public final Mesh mesh;
    public final Method method;

    /** Whether the patch is an agglomerate. Only its surface then has face terms, and all count as outer ones. */
    public final boolean agglomerated;

    private final Map<Cell, PatchElement> byCell = new HashMap<>();
    private final boolean limited;

    public Connectivity(Mesh mesh, Patch patch, List<Element> elements, boolean limited, Workspace workspace) {
        this.mesh = mesh;
        this.limited = limited;
        method = workspace.method();
        agglomerated = method.agglomerates(mesh, patch.cells().get(0));
        channels = new Channels(mesh, patch, method);
        for (Element element : elements) {
            patchElements.add(new PatchElement(method, element, agglomerated));
            byCell.put(element.cell(), patchElements.get(patchElements.size() - 1));
        }
        boolean[] wired = new boolean[2 * method.dimensions()];
        for (int face = 0; agglomerated && face < wired.length; face++) {
            wired[face] =
                    wireAgglomerates(patch.cells().get(patch.cells().size() / 2).across(face), face);
        }
        for (PatchElement patchElement : patchElements) {
            for (int face = 0; face < wired.length; face++) {
                if (!wired[face]
                        && (!agglomerated || patchElement.element.cell().sharesFaceWithParent(face))) {
                    wire(patchElement, face, workspace);
                }
            }
        }
    }

    private void wire(PatchElement patchElement, int face, Workspace workspace) {
        List<Link> links = mesh.links(patchElement.element.cell(), face);
        wireGhosts(patchElement, face, links);
        if (!links.isEmpty()) {
            links.stream()
                    .filter(link -> hasFaceTerm(patchElement, link))
                    .findFirst()
                    .ifPresent(link -> wireFaceTerm(patchElement, link, mortar(patchElement, link)));
            patchElement.hasFinerNeighbour |= links.get(0).levelStep() > 0;
        } else if (patchElement.element.representation() != Representation.POINTS) {
            patchElement.outerBoundaries.add(new OuterBoundary(patchElement.element, face, workspace));
        }
    }

    /**
     * Wires a face of an agglomerate as a whole if the other side is one too, and says whether it is. The element in
     * the middle of the face stands for it.
     */
    private boolean wireAgglomerates(Cell middle, int face) {
        Link link = mesh.links(middle, face).get(0);
        boolean both =
                link.levelStep() == 0 && method.agglomerates(mesh, link.other().cell());
        if (both) {
            wireFaceTerm(requireNonNull(byCell.get(middle)), link, Mortar.betweenAgglomerates(method, link));
        }
        return both;
    }

    private Mortar mortar(PatchElement patchElement, Link link) {
        Representation own = patchElement.element.representation();
        return Mortar.of(method, link, own, representation(link), hasTracesInBlocks(own, link));
    }

    public Representation representation(Link link) {
        return method.representation(mesh, link.other().cell());
    }

    /**
     * The doubles that an element sends for a neighbour's ghosts: the layers next to the face if {@code cropped}, and
     * otherwise its whole state.
     */
    public int ghostLength(Representation sender, boolean cropped, int face) {
        if (cropped && method.usesBlocks(sender)) {
            return GridElement.slab(method, face / 2).length();
        }
        return method.length(cropped ? method.shape(sender).with(0, method.ghostDepth()) : method.shape(sender));
    }

    public int faceLength(Representation representation) {
        return method.length(method.shape(representation).with(0, 1));
    }

    /**
     * Whether the neighbour is sent data for its ghosts with every step. A subcell element of another patch always is.
     * With the limiter, so is a neighbour on another level: by the time that it is found troubled, this element is at
     * another time, and cannot be asked.
     */
    private boolean isSentGhosts(Link link) {
        return !byCell.containsKey(link.other().cell())
                && (representation(link).isSubcell() || (limited && link.levelStep() != 0));
    }

    private void wireGhosts(PatchElement patchElement, int face, List<Link> links) {
        Representation own = patchElement.element.representation();
        links.stream().filter(this::isSentGhosts).findFirst().ifPresent(link -> {
            boolean cropped = Mortar.isCropped(own, representation(link), link.levelStep());
            Channel.Slot slot = Channels.ownSlot(
                    channels.to(link.other().cell(), BoundaryData.Kind.GHOSTS), link, ghostLength(own, cropped, face));
            if (cropped) {
                patchElement.layers.add(new PatchElement.Outlet(face, slot));
            } else if (hasGhostsInBlocks(own, link)) {
                patchElement.blockStates.add(slot);
            } else {
                patchElement.wholes.get(link.levelStep() + 1).add(slot);
            }
        });
        if (own.isSubcell()) {
            patchElement.ghosts.add(ghostFace(own, face, links));
        }
    }

    /**
     * The sources of the ghosts on a face, and how many layers they fill. A finer neighbour is a third as thick as this
     * element, and so covers only ⌊(2N + 1)/3⌋ layers. Finite differences take just one from it: the finer side's
     * ghosts come from this element in turn, and with more layers that loop amplifies noise.
     */
    public GhostFace ghostFace(Representation own, int face, List<Link> links) {
        int fromFiner = own == Representation.POINTS ? 1 : method.basis(own).size() / Cell.REFINEMENT;
        int layers = links.isEmpty() ? 0 : links.get(0).levelStep() > 0 ? fromFiner : method.ghostDepth();
        return new GhostFace(
                face, links.stream().map(link -> ghostSource(own, link)).toList(), layers);
    }

    private GhostFace.Source ghostSource(Representation own, Link link) {
        Mortar mortar = Mortar.of(method, link, own, representation(link), hasGhostsInBlocks(own, link));
        PatchElement neighbour = byCell.get(link.other().cell());
        if (neighbour != null) {
            return new GhostFace.Source(mortar, null, neighbour.element, link.otherFace());
        }
        Channel channel = channels.from(link.other().cell(), BoundaryData.Kind.GHOSTS);
        return new GhostFace.Source(
                mortar,
                Channels.otherSlot(channel, link, ghostLength(representation(link), mortar.cropped, link.face())),
                null,
                link.otherFace());
    }

    /** Whether the link joins DG and finite differences on one level, with both in blocks. */
    private boolean hasGhostsInBlocks(Representation own, Link link) {
        Representation other = representation(link);
        return link.levelStep() == 0 && own != other && method.usesBlocks(own) && method.usesBlocks(other);
    }

    /** Traces are in blocks if every element on the face is, and the coarser side, if there is one, is DG. */
    private boolean hasTracesInBlocks(Representation own, Link link) {
        if (link.levelStep() == 0) {
            return method.usesBlocks(own) && method.usesBlocks(representation(link));
        }
        boolean isCoarser = link.levelStep() > 0;
        Cell coarser = isCoarser ? link.own() : link.other().cell();
        return !mesh.hasSubcells(coarser)
                && method.usesBlocks(Representation.NODES)
                && (method.usesBlocks(method.subcellScheme().representation())
                        || mesh.links(coarser, isCoarser ? link.face() : link.otherFace()).stream()
                                .noneMatch(
                                        finer -> mesh.hasSubcells(finer.other().cell())));
    }

    /** Finite differences on both sides need no Riemann problem. */
    private boolean hasFaceTerm(PatchElement patchElement, Link link) {
        return patchElement.element.representation() != Representation.POINTS
                || representation(link) != Representation.POINTS;
    }

    private void wireFaceTerm(PatchElement patchElement, Link link, Mortar mortar) {
        Representation own = patchElement.element.representation();
        Representation other = representation(link);
        Cell cell = link.other().cell();
        PatchElement neighbour = byCell.get(cell);
        Channel within = limited || agglomerated ? channels.kept : channels.inner;
        boolean sent = link.levelStep() > 0 || (link.levelStep() == 0 && other != Representation.POINTS);
        int ownLength = mortar.inBlocks ? mortar.layout.length() : faceLength(own);
        int otherLength = mortar.inBlocks ? ownLength : faceLength(other);
        Channel.Slot trace = Channels.ownSlot(
                neighbour != null ? within : sent ? channels.to(cell, BoundaryData.Kind.TRACES) : channels.kept,
                link,
                ownLength);
        boolean centred = method.hasMatchedFaces() && link.levelStep() == 0 && own != other;
        if (centred && own == Representation.POINTS) {
            patchElement.addShare(link.face(), trace, mortar.inBlocks);
        } else {
            patchElement.addTrace(link.face(), trace, mortar.inBlocks);
        }
        if (link.levelStep() == 0 && own == Representation.POINTS) {
            return;
        }
        Channel.Slot share = centred ? Channels.ownSlot(channels.shares, link, ownLength) : null;
        if (share != null) {
            patchElement.addShare(link.face(), share, mortar.inBlocks);
        }
        Channel.Slot theirs = link.levelStep() > 0
                ? Channels.ownSlot(channels.from(cell, BoundaryData.Kind.FACE_TERMS), link, ownLength)
                : Channels.otherSlot(
                        neighbour != null ? within : channels.from(cell, BoundaryData.Kind.TRACES), link, otherLength);
        Channel.Slot sum = link.levelStep() < 0
                ? Channels.otherSlot(channels.to(cell, BoundaryData.Kind.FACE_TERMS), link, otherLength)
                : null;
        ElementFace elementFace = new ElementFace(patchElement, link, mortar, trace, theirs, sum, share);
        elementFaces.add(elementFace);
        boolean inner = neighbour != null && !agglomerated;
        PatchElement twin = inner && own == other && link.other().flips() == 0 ? neighbour : null;
        if (twin == null || link.face() % 2 == 1) {
            // With the limiter, this element may yet be found troubled, so the flux correction adds the term of a
            // coarser neighbour later.
            (inner ? innerTerms : outerTerms).add(new FaceTerm(elementFace, true, twin, !limited));
        }
    }
}
