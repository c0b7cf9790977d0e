package trumpet.scheme.basis;

/**
 * How a list of numbers u₀, u₁, … (the degrees of freedom) stands for a function on [0, 1]: as values at Gauss nodes,
 * as subcell means, or as values at subcell centres. A method that returns weights w describes the linear functional Σ
 * wᵢuᵢ.
 */
public sealed interface Basis permits GaussBasis, SubcellBasis {
    int size();

    /** The node or subcell centre of number i. For subcells, i may lie outside the element, and is then a ghost. */
    double position(int i);

    /** The share of number i in the function's mean. */
    double weight(int i);

    double[] valueWeights(double x);

    double[] slopeWeights(double x);

    /** The weights of the value on the lower (0) or upper (1) face. */
    default double[] edgeWeights(int side) {
        return valueWeights(side);
    }

    /** The basis with which the same numbers are interpolated to the ghosts of a finer element. */
    default Basis forFinerGhosts() {
        return this;
    }

    /**
     * What a face term of 1 on the lower (0) or upper (1) face adds to ∂ₜ of each number, in a cell of unit width. For
     * DG that is φᵢ(face)/wᵢ, with φᵢ the Lagrange polynomial and wᵢ the Gauss weight.
     */
    double[] lift(int side);

    /** The function is a polynomial on each of this many equal pieces. */
    int pieces();

    /**
     * The quadrature that projects a function f onto this basis, uᵢ = Σₖ wₖ f(xₖ). The function is a polynomial between
     * neighbouring breaks, and zero before the first and after the last.
     */
    Quadrature measure(int i, double[] breaks);

    /** The quadrature that gives uᵢ for a smooth function, with as few points as the order of the basis allows. */
    default Quadrature sample(int i) {
        return Quadrature.point(position(i));
    }
}
