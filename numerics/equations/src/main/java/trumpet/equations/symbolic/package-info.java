/** A symbolic scalar that merges common subexpressions, and tensors of it. */
@NullMarked
package trumpet.equations.symbolic;

import org.jspecify.annotations.NullMarked;
