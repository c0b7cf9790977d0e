/**
 * The a posteriori limiter. The result of a DG step is only a <b>candidate</b>. If it is unphysical or breaks the
 * {@link MaximumPrinciple}, the element is a <b>troubled cell</b>: its step is recomputed with finite volumes on
 * subcells, and the flux correction keeps the scheme conservative.
 */
@NullMarked
package trumpet.scheme.limiter;

import org.jspecify.annotations.NullMarked;
