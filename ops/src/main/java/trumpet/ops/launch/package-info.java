/** Starting the nodes of a run, and following it to its end. */
@NullMarked
package trumpet.ops.launch;

import org.jspecify.annotations.NullMarked;
