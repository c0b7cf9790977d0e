/**
 * The state of one element, and the operations on it that all schemes share.
 *
 * <ul>
 *   <li>A <b>trace</b> is an element's solution on one of its faces. For DG it is Σᵢ φᵢ(face) uᵢ along each line of
 *       nodes normal to the face, with φᵢ the Lagrange polynomials on [0, 1].
 *   <li>A <b>face term</b> D, or jump term, is what the Riemann problem between two traces contributes to one side; see
 *       {@link FaceRiemannSolver}.
 *   <li>The <b>lift</b> spreads a face term into the element. For DG, ∂ₜuᵢ gains D φᵢ(face) / (wᵢh), with wᵢ the Gauss
 *       weight and h the cell width. For finite volumes, the subcell next to the face gains D over its width.
 * </ul>
 */
@NullMarked
package trumpet.scheme.element;

import org.jspecify.annotations.NullMarked;
