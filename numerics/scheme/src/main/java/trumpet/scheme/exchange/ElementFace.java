package trumpet.scheme.exchange;

import org.jspecify.annotations.Nullable;
import trumpet.scheme.mesh.Link;

/**
 * One face of an element that has a face term, with the slots that the term reads and writes.
 *
 * @param other the neighbour's trace or, if it is finer, the sum that it returns
 * @param forCoarser where the terms of a coarser neighbour are summed
 */
public record ElementFace(
        PatchElement patchElement,
        Link link,
        Mortar mortar,
        Channel.Slot own,
        Channel.Slot other,
        Channel.@Nullable Slot forCoarser) {}
