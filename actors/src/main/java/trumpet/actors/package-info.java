/** A node of a run, and what it needs from the program that hosts it. */
@NullMarked
package trumpet.actors;

import org.jspecify.annotations.NullMarked;
