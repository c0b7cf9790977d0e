/** What becomes of an exception in an actor. */
@NullMarked
package trumpet.actors.failure;

import org.jspecify.annotations.NullMarked;
