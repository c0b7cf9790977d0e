/** The command that writes a merger in the formats of LIGO-Virgo-KAGRA and SXS. */
@NullMarked
package trumpet.ops.export;

import org.jspecify.annotations.NullMarked;
