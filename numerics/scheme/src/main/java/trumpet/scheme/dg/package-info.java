/**
 * ADER discontinuous Galerkin: the space-time predictor, traces, lifts and the outer boundary. A step of an element has
 * two parts.
 *
 * <pre>
 * predictor   ∂ₜq = RHS(q) at the nodes, with q(0) = uⁿ and derivatives of the element's own polynomial
 * corrector   uⁿ⁺¹ = q(Δt) + Δt Σ lift(D), summed over the faces
 * </pre>
 *
 * The predictor needs no neighbour, and q(Δt) − uⁿ is already the volume integral. The face term D comes from the
 * Riemann problem between the traces of q on both sides, each averaged over the step. {@link trumpet.scheme.element}
 * defines these words, and {@link trumpet.scheme.exchange.FaceTerm} is the corrector.
 *
 * <p>In a predictor, a <b>slot</b> is the memory for the RHS of one stage. It has nothing to do with the slots of
 * messages.
 */
@NullMarked
package trumpet.scheme.dg;

import org.jspecify.annotations.NullMarked;
