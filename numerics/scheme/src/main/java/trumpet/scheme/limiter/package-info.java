/** The a posteriori limiter: it finds troubled cells, recomputes them on subcells, and corrects the fluxes. */
@NullMarked
package trumpet.scheme.limiter;

import org.jspecify.annotations.NullMarked;
