/** What the numerical schemes need to know of a system of equations and of the user's choice of method. */
@NullMarked
package trumpet.scheme;

import org.jspecify.annotations.NullMarked;
