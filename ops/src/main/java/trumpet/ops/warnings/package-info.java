/** Tells when a run is wrong, or is going to be, and what to change. docs/warnings.md lists the rules. */
@NullMarked
package trumpet.ops.warnings;

import org.jspecify.annotations.NullMarked;
