/** Gravitational waves: Ψ₄ on spheres, its modes, and what follows from them. */
@NullMarked
package trumpet.physics.waves;

import org.jspecify.annotations.NullMarked;
