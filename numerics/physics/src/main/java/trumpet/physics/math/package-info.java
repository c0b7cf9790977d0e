/** Mathematics that several parts of the physics share. */
@NullMarked
package trumpet.physics.math;

import org.jspecify.annotations.NullMarked;
