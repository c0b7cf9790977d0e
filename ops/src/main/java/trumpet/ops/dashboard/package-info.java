/** The web page and the metrics of a run. They only read its directory, and so work wherever the supervisor is. */
@NullMarked
package trumpet.ops.dashboard;

import org.jspecify.annotations.NullMarked;
