/** The schemes on subcells: finite differences for punctures, and finite volumes for shocks. */
@NullMarked
package trumpet.scheme.subcell;

import org.jspecify.annotations.NullMarked;
