/** A run without its actors: the problem, step control, load balance, and the work of one patch. */
@NullMarked
package trumpet.evolution;

import org.jspecify.annotations.NullMarked;
