/** The stepper of one patch, and the parcels that patches exchange. */
@NullMarked
package trumpet.scheme.patch;

import org.jspecify.annotations.NullMarked;
