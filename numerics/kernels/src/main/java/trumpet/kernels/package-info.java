/** SIMD code. Every result is independent of the number of lanes. */
@NullMarked
package trumpet.kernels;

import org.jspecify.annotations.NullMarked;
