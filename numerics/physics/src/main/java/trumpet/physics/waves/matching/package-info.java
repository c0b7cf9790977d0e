/** How far two waveforms differ, and how three resolutions converge. */
@NullMarked
package trumpet.physics.waves.matching;

import org.jspecify.annotations.NullMarked;
