/** ADER discontinuous Galerkin: the space-time predictor, traces, lifts and the outer boundary. */
@NullMarked
package trumpet.scheme.dg;

import org.jspecify.annotations.NullMarked;
