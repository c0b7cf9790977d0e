/** The command that compares waveforms. */
@NullMarked
package trumpet.ops.compare;

import org.jspecify.annotations.NullMarked;
