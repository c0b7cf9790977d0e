/** A run without its actors: the problem, the planning of steps and meshes, and the work of one patch. */
@NullMarked
package trumpet.physics.run;

import org.jspecify.annotations.NullMarked;
