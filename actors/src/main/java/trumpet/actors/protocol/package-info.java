/** Conversion between the numerical types and their protobuf forms, and the delivery of letters between nodes. */
@NullMarked
package trumpet.actors.protocol;

import org.jspecify.annotations.NullMarked;
