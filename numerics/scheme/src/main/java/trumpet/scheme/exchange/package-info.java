/** What neighbouring elements exchange, within a patch and between patches: ghosts, traces and face terms. */
@NullMarked
package trumpet.scheme.exchange;

import org.jspecify.annotations.NullMarked;
