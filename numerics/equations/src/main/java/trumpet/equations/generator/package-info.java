/** Turns the equations into Vector API source code at build time. */
@NullMarked
package trumpet.equations.generator;

import org.jspecify.annotations.NullMarked;
