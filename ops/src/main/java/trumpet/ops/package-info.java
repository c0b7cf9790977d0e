/** The command line. */
@NullMarked
package trumpet.ops;

import org.jspecify.annotations.NullMarked;
