package trumpet.equations.generator;

import java.util.ArrayList;
import java.util.List;
import trumpet.equations.Field;
import trumpet.equations.symbolic.Expr;
import trumpet.equations.symbolic.Tensor;

/** A pointwise function to be generated. Its frame holds the parameters, then the inputs, then the outputs. */
record Kernel(String name, List<Expr> parameters, List<Expr> inputs, List<Expr> outputs) {
    @SafeVarargs
    static List<Expr> join(List<Expr>... parts) {
        List<Expr> all = new ArrayList<>();
        for (List<Expr> part : parts) {
            all.addAll(part);
        }
        return all;
    }

    /** The six independent components, in the order of {@link Field#pair}. */
    static List<Expr> components(Tensor.Rank2 t) {
        return List.of(t.at(0, 0), t.at(0, 1), t.at(0, 2), t.at(1, 1), t.at(1, 2), t.at(2, 2));
    }

    static List<Expr> perAxis(Tensor.Rank1 t) {
        return List.of(t.at(0), t.at(1), t.at(2));
    }
}
