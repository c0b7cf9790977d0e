/** The evolution equations, gauges and constraints, each written once in tensor notation. */
@NullMarked
package trumpet.equations;

import org.jspecify.annotations.NullMarked;
