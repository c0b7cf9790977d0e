/** Initial data and exact solutions. */
@NullMarked
package trumpet.physics.data;

import org.jspecify.annotations.NullMarked;
