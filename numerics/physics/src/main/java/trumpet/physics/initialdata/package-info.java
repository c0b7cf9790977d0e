/** Initial data and exact solutions. */
@NullMarked
package trumpet.physics.initialdata;

import org.jspecify.annotations.NullMarked;
