/** Diagnostics: what is measured on each patch, reduced over the domain, and written. */
@NullMarked
package trumpet.physics.diagnostics;

import org.jspecify.annotations.NullMarked;
