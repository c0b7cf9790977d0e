/** Puncture tracks and apparent horizons. */
@NullMarked
package trumpet.physics.holes;

import org.jspecify.annotations.NullMarked;
