package trumpet.equations.generator;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import trumpet.equations.symbolic.Expr;

/**
 * The central WENO reconstruction of the paper's comparison scheme: one polynomial of full degree, and narrow ones
 * that take over where it oscillates. Inputs are by point of the stencil and then by row. Outputs are the value on the
 * lower face, that on the upper face, and their difference, each by row.
 */
final class CwenoKernels {
    /** The variables that one call reconstructs. The padded state of a point is a multiple of this. */
    private static final int ROWS = 8;

    /** The linear weight of each narrow polynomial, relative to that of the wide one. */
    private static final double NARROW_SHARE = 1e-8;

    private static final double EPSILON = 1e-7;

    private CwenoKernels() {}

    static List<Kernel> all() {
        return IntStream.of(3, 5, 7).mapToObj(CwenoKernels::kernel).toList();
    }

    private static Kernel kernel(int order) {
        Expr[] inputs = new Expr[order * ROWS];
        Arrays.setAll(inputs, n -> Expr.input("value " + n));
        Expr[] outputs = new Expr[3 * ROWS];
        for (int row = 0; row < ROWS; row++) {
            int own = row;
            List<Expr> stencil = IntStream.range(0, order)
                    .mapToObj(point -> inputs[point * ROWS + own])
                    .toList();
            Expr[] faces = faces(stencil);
            outputs[row] = faces[0];
            outputs[ROWS + row] = faces[1];
            outputs[2 * ROWS + row] = faces[1].minus(faces[0]);
        }
        return new Kernel("Cweno" + order, List.of(), List.of(inputs), List.of(outputs));
    }

    /**
     * The values on the lower and upper face, P + Σ (ωₖ − λ)(Pₖ − P) / (1 + Σ ωₖ), with the wide polynomial P, the
     * narrow ones Pₖ, their linear weight λ, and ωₖ = λ (oscillation of P / oscillation of Pₖ)⁴.
     */
    private static Expr[] faces(List<Expr> stencil) {
        int centre = stencil.size() / 2;
        Expr[] wide = polynomial(stencil, -centre);
        int points = Math.min(centre + 1, 3);
        List<Expr[]> narrow = IntStream.rangeClosed(1 - points, 0)
                .mapToObj(first -> polynomial(stencil.subList(centre + first, centre + first + points), first))
                .toList();
        List<Expr> weights = narrow.stream()
                .map(p -> oscillation(wide)
                        .over(oscillation(p))
                        .squared()
                        .squared()
                        .times(NARROW_SHARE))
                .toList();
        Expr share = weights.stream().reduce(Expr.ONE, Expr::plus).reciprocal();
        Expr[] faces = new Expr[2];
        Arrays.setAll(faces, side -> {
            Expr optimal = valueAt(wide, side - 0.5);
            Expr correction = IntStream.range(0, narrow.size())
                    .mapToObj(n -> weights.get(n)
                            .plus(-NARROW_SHARE)
                            .times(valueAt(narrow.get(n), side - 0.5).minus(optimal)))
                    .reduce(Expr.ZERO, Expr::plus);
            return optimal.plus(share.times(correction));
        });
        return faces;
    }

    /**
     * The coefficients of 1, ξ, ξ², … in the polynomial whose means over the cells from {@code first} on are the
     * values: the derivative of Newton's interpolant to their running sum.
     */
    private static Expr[] polynomial(List<Expr> values, int first) {
        Expr[] coefficients = new Expr[values.size()];
        Arrays.fill(coefficients, Expr.ZERO);
        Expr[] differences = values.toArray(Expr[]::new);
        double[] basis = new double[values.size() + 1];
        basis[0] = 1;
        for (int k = 0; k < values.size(); k++) {
            for (int power = k + 1; power >= 0; power--) {
                basis[power] = ((power > 0 ? basis[power - 1] : 0) - (first - 0.5 + k) * basis[power]) / (k + 1);
            }
            for (int power = 0; power <= k; power++) {
                coefficients[power] = coefficients[power].plus(differences[0].times((power + 1) * basis[power + 1]));
            }
            for (int n = 0; n + k + 1 < values.size(); n++) {
                differences[n] = differences[n + 1].minus(differences[n]);
            }
        }
        return coefficients;
    }

    private static Expr valueAt(Expr[] polynomial, double position) {
        return IntStream.range(0, polynomial.length)
                .mapToObj(power -> polynomial[power].times(StrictMath.pow(position, power)))
                .reduce(Expr.ZERO, Expr::plus);
    }

    /** Jiang and Shu's indicator: the integrals of the squares of all derivatives over the cell. */
    private static Expr oscillation(Expr[] polynomial) {
        Expr total = Expr.constant(EPSILON);
        for (int i = 1; i < polynomial.length; i++) {
            Expr partners = Expr.ZERO;
            for (int j = i; j < polynomial.length; j += 2) {
                double weight = 0;
                double falling = 1;
                for (int derivative = 1; derivative <= i; derivative++) {
                    falling *= (i - derivative + 1) * (j - derivative + 1);
                    int power = i + j - 2 * derivative;
                    weight += falling * StrictMath.pow(0.5, power) / (power + 1);
                }
                partners = partners.plus(polynomial[j].times(i == j ? weight : 2 * weight));
            }
            total = total.plus(polynomial[i].times(partners));
        }
        return total;
    }
}
