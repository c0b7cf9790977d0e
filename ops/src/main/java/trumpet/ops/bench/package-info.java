/** The bench command: this machine's limits, and how near the solver comes to them. */
@NullMarked
package trumpet.ops.bench;

import org.jspecify.annotations.NullMarked;
