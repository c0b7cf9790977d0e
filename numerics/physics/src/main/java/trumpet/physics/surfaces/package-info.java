/** The geometry of closed surfaces in a slice: horizons and extraction spheres. */
@NullMarked
package trumpet.physics.surfaces;

import org.jspecify.annotations.NullMarked;
