/** The Einstein equations as a system for the schemes, and their variables as the paper names them. */
@NullMarked
package trumpet.physics;

import org.jspecify.annotations.NullMarked;
