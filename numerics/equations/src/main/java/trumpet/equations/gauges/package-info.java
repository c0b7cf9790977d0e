/** The slicings and shift conditions that a case can choose, one in each file. */
@NullMarked
package trumpet.equations.gauges;

import org.jspecify.annotations.NullMarked;
