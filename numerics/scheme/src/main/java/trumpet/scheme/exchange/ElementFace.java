package trumpet.scheme.exchange;

import org.jspecify.annotations.Nullable;
import trumpet.scheme.mesh.Link;

/**
 * One face of an element that has a face term, with the slots that the term reads and writes.
 *
 * @param own the element's trace
 * @param other the neighbour's trace or, from finer neighbours, this element's face term as they have summed it
 * @param forCoarser where the face term of a coarser neighbour is summed
 * @param share on a centred face, the element's share of the value there; the neighbour's is in {@code other}
 */
public record ElementFace(
        PatchElement patchElement,
        Link link,
        Mortar mortar,
        Channel.Slot own,
        Channel.Slot other,
        Channel.@Nullable Slot forCoarser,
        Channel.@Nullable Slot share) {}
