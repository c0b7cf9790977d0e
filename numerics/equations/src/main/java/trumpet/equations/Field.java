package trumpet.equations;

import java.util.ArrayList;
import java.util.List;

/**
 * The tensor fields of the spacetime state, in storage order. The lapse α and W = e^(−2φ) stand in for the paper's
 * ln α and φ, and their gradients for Aₖ and Pₖ, because they stay finite at a puncture.
 */
public enum Field {
    /** α. */
    LAPSE("alpha", 0, false),
    /** W = (det γᵢⱼ)^(−1/6). */
    CONFORMAL_FACTOR("W", 0, false),
    /** βⁱ. */
    SHIFT("beta", 1, false),
    /** γ̃ᵢⱼ = W²γᵢⱼ. */
    METRIC("gt", 2, true),
    /** Ãᵢⱼ = W²(Kᵢⱼ − ⅓γᵢⱼK). */
    CURVATURE("At", 2, true),
    /** Dₖᵢⱼ = ½ ∂ₖγ̃ᵢⱼ. */
    METRIC_GRADIENT("D", 3, true),
    /** K = γⁱʲKᵢⱼ. */
    TRACE("K", 0, false),
    /** Γ̃ⁱ = −∂ⱼγ̃ⁱʲ. */
    CONNECTION("Gt", 1, false),
    /** bⁱ, the auxiliary vector of the Gamma-driver. */
    DRIVER("b", 1, false),
    /** aₖ = ∂ₖα. */
    LAPSE_GRADIENT("dalpha", 1, false),
    /** wₖ = ∂ₖW. */
    CONFORMAL_GRADIENT("dW", 1, false),
    /** Bₖⁱ = ∂ₖβⁱ. */
    SHIFT_GRADIENT("B", 2, false),
    /** K₀, which the slicing condition subtracts from K. It starts at zero, and changes only in Z4c, as its 2Θ. */
    INITIAL_TRACE("K0", 0, false);

    private static final int[] FIRST_ROW = firstRows();

    /** The number of spacetime variables. */
    public static final int VARIABLES = FIRST_ROW[FIRST_ROW.length - 1];

    private final String symbol;
    private final int rank;
    private final boolean symmetric;

    Field(String symbol, int rank, boolean symmetric) {
        this.symbol = symbol;
        this.rank = rank;
        this.symmetric = symmetric;
    }

    private static int[] firstRows() {
        int[] first = new int[values().length + 1];
        for (Field field : values()) {
            first[field.ordinal() + 1] =
                    first[field.ordinal()] + field.components().size();
        }
        return first;
    }

    /** The row of a component: its index in the state of a point. Without indices, the field's first row. */
    public int row(int... indices) {
        int free = symmetric && indices.length > 0 ? indices.length - 2 : indices.length;
        int offset = 0;
        for (int n = 0; n < free; n++) {
            offset = 3 * offset + indices[n];
        }
        if (free < indices.length) {
            offset = 6 * offset + pair(indices[free], indices[free + 1]);
        }
        return FIRST_ROW[ordinal()] + offset;
    }

    /** The position of ij in the order xx, xy, xz, yy, yz, zz. */
    public static int pair(int i, int j) {
        return i + j + (Math.min(i, j) > 0 ? 1 : 0);
    }

    /** The indices of the independent components, in storage order. */
    List<int[]> components() {
        List<int[]> all = new ArrayList<>();
        for (int code = 0; code < Math.pow(3, rank); code++) {
            int[] indices = new int[rank];
            for (int n = rank - 1, rest = code; n >= 0; n--, rest /= 3) {
                indices[n] = rest % 3;
            }
            if (!symmetric || indices[rank - 2] <= indices[rank - 1]) {
                all.add(indices);
            }
        }
        return all;
    }

    String name(int... indices) {
        StringBuilder name = new StringBuilder(symbol);
        for (int n = 0; n < indices.length; n++) {
            name.append(symmetric && n == rank - 1 ? "" : "_").append("xyz".charAt(indices[n]));
        }
        return name.toString();
    }
}
