/** Figures of a run directory, for the plot command and the dashboard. */
@NullMarked
package trumpet.ops.pictures;

import org.jspecify.annotations.NullMarked;
