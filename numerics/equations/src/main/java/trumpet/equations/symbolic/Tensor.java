package trumpet.equations.symbolic;

import java.util.Arrays;

/** Three-dimensional tensors as functions of their indices, and sums over repeated indices. */
public final class Tensor {
    /** A tensor with one index. */
    public interface Rank1 {
        Expr at(int i);
    }

    /** A tensor with two indices. */
    public interface Rank2 {
        Expr at(int i, int j);
    }

    /** A tensor with three indices. */
    public interface Rank3 {
        Expr at(int i, int j, int k);
    }

    private Tensor() {}

    public static Expr sum(Rank1 term) {
        return term.at(0).plus(term.at(1)).plus(term.at(2));
    }

    /** The double sum. Mirrored terms are paired first, so that equal ones are computed once. */
    public static Expr sum(Rank2 term) {
        Expr diagonal = sum(i -> term.at(i, i));
        return diagonal.plus(sum(i -> term.at(i, (i + 1) % 3).plus(term.at((i + 1) % 3, i))));
    }

    public static Rank1 vector(Rank1 component) {
        Expr[] values = {component.at(0), component.at(1), component.at(2)};
        return i -> values[i];
    }

    public static Rank2 matrix(Rank2 component) {
        Rank1[] rows = new Rank1[3];
        Arrays.setAll(rows, i -> vector(j -> component.at(i, j)));
        return (i, j) -> rows[i].at(j);
    }

    /** A tensor known to be symmetric: only its upper triangle is ever computed. */
    public static Rank2 symmetric(Rank2 component) {
        return matrix((i, j) -> component.at(Math.min(i, j), Math.max(i, j)));
    }

    /** A tensor known to be symmetric in its last two indices. */
    public static Rank3 rank3(Rank3 component) {
        Rank2[] slices = new Rank2[3];
        Arrays.setAll(slices, k -> symmetric((i, j) -> component.at(k, i, j)));
        return (k, i, j) -> slices[k].at(i, j);
    }

    /** T₍ᵢⱼ₎. */
    public static Rank2 symmetrised(Rank2 t) {
        return symmetric((i, j) -> t.at(i, j).plus(t.at(j, i)).times(0.5));
    }

    public static Expr determinant(Rank2 t) {
        return sum(j -> t.at(0, j).times(cofactor(t, 0, j)));
    }

    /** The inverse of a symmetric tensor. */
    public static Rank2 inverse(Rank2 t) {
        Expr scale = determinant(t).reciprocal();
        return symmetric((i, j) -> cofactor(t, i, j).times(scale));
    }

    private static Expr cofactor(Rank2 t, int i, int j) {
        int i1 = (i + 1) % 3;
        int i2 = (i + 2) % 3;
        int j1 = (j + 1) % 3;
        int j2 = (j + 2) % 3;
        return t.at(i1, j1).times(t.at(i2, j2)).minus(t.at(i1, j2).times(t.at(i2, j1)));
    }
}
