package trumpet.scheme.basis;

/** How a row of numbers stands for a function on [0, 1]. Weights multiply those numbers. */
public sealed interface Basis permits GaussBasis, SubcellBasis {
    int size();

    /** Where number i lies. Subcell bases continue beyond [0, 1], for ghosts. */
    double position(int i);

    /** The share of number i in the function's mean. */
    double weight(int i);

    double[] valueWeights(double x);

    double[] slopeWeights(double x);

    /** The weights of the value on the lower (0) or upper (1) face. */
    default double[] edgeWeights(int side) {
        return valueWeights(side);
    }

    /** The same numbers, as they are interpolated to the ghosts of a finer element. */
    default Basis forFinerGhosts() {
        return this;
    }

    /** What a unit source on the lower (0) or upper (1) face adds to each number. */
    double[] lift(int side);

    /** The function is a polynomial on each of this many equal pieces. */
    int pieces();

    /** The rule that takes number i from a function that is smooth between the given breaks and zero outside them. */
    Quadrature measure(int i, double[] breaks);

    /** The rule that takes number i from a smooth function, with as few points as its order allows. */
    default Quadrature sample(int i) {
        return Quadrature.point(position(i));
    }
}
