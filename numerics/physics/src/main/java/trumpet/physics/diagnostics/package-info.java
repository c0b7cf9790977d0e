/** What patches measure of their elements. */
@NullMarked
package trumpet.physics.diagnostics;

import org.jspecify.annotations.NullMarked;
