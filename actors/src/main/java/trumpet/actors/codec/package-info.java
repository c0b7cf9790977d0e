/** Conversion between the numerical types and their protobuf forms. */
@NullMarked
package trumpet.actors.codec;

import org.jspecify.annotations.NullMarked;
