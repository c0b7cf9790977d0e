/** The orbit of a binary, from the tracks of its punctures. */
@NullMarked
package trumpet.physics.orbit;

import org.jspecify.annotations.NullMarked;
