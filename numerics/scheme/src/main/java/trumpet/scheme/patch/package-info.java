/** The time step of one patch, phase by phase. */
@NullMarked
package trumpet.scheme.patch;

import org.jspecify.annotations.NullMarked;
