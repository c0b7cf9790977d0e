/** The files of a run directory. */
@NullMarked
package trumpet.ops.output;

import org.jspecify.annotations.NullMarked;
