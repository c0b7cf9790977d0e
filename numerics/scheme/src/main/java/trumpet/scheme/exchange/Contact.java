package trumpet.scheme.exchange;

import org.jspecify.annotations.Nullable;
import trumpet.scheme.mesh.Link;

/**
 * One face of a member that has a face term, with the slots that the term reads and writes.
 *
 * @param other the neighbour's trace or, if it is finer, the sum that it returns
 * @param forCoarser where the terms of a coarser neighbour are summed
 */
public record Contact(
        Member member,
        Link link,
        Coupling coupling,
        Channel.Slot own,
        Channel.Slot other,
        Channel.@Nullable Slot forCoarser) {}
