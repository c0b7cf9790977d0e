/**
 * What neighbouring elements exchange, within a patch and between patches: ghosts, traces and face terms.
 *
 * <ul>
 *   <li><b>Ghosts</b> are the layers of subcells beyond a face that a subcell scheme's stencils read. They are copied
 *       or interpolated from the neighbour.
 *   <li>A <b>mortar</b> is the common set of points on a face to which both sides' traces are projected, and at which
 *       the Riemann problems are solved. Between levels it covers the finer side's face; see {@link Mortar}.
 *   <li>A <b>slot</b> is the part of a message between two patches that holds the data of one face or element.
 *       Neighbours within a patch pass their traces through slots too; see {@link Channel}.
 *   <li>The <b>level step</b> of a neighbour is −1 if it is coarser, 0 if it is on the same level, and 1 if it is
 *       finer.
 * </ul>
 */
@NullMarked
package trumpet.scheme.exchange;

import org.jspecify.annotations.NullMarked;
