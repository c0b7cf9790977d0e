/** The schemes that advance one element: ADER-DG and the subcell schemes. */
@NullMarked
package trumpet.scheme.element;

import org.jspecify.annotations.NullMarked;
