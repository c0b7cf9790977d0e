/**
 * The two finite-difference schemes that the paper compares with, on one grid and one thread. They share the equations'
 * kernels with ADER-DG.
 */
@NullMarked
package trumpet.physics.comparison;

import org.jspecify.annotations.NullMarked;
