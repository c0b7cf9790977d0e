/** The state of one element, and the operations on it that all schemes share. */
@NullMarked
package trumpet.scheme.element;

import org.jspecify.annotations.NullMarked;
