/** One-dimensional bases, and linear maps between their tensor products. */
@NullMarked
package trumpet.scheme.basis;

import org.jspecify.annotations.NullMarked;
