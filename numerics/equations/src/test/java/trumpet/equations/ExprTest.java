package trumpet.equations;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Map;
import org.junit.jupiter.api.Test;
import trumpet.equations.symbolic.Expr;
import trumpet.equations.symbolic.LinearPart;

class ExprTest {
    private final Expr x = Expr.input("x");
    private final Expr y = Expr.input("y");

    @Test
    void equalExpressionsAreOneNodeWhateverTheirOrderAndScale() {
        assertThat(x.times(y).times(6)).isEqualTo(y.times(2).times(x.times(3)));
        assertThat(x.minus(y).node()).isSameAs(y.minus(x).node());
        assertThat(x.plus(y).minus(y.plus(x))).isEqualTo(Expr.ZERO);
        assertThat(x.times(Expr.ZERO).plus(y)).isEqualTo(y);
    }

    @Test
    void theLinearPartDropsSourcesAndRefusesNonlinearTerms() {
        Expr jump = Expr.input("jump");
        LinearPart part = new LinearPart(Map.of(x, jump));
        assertThat(part.of(x.times(y).times(2).plus(y.sqrt())))
                .isEqualTo(jump.times(y).times(2));
        assertThatThrownBy(() -> part.of(x.squared())).hasMessageContaining("Not affine");
    }

    @Test
    void everyComponentHasItsOwnRow() {
        assertThat(Variable.ALL).hasSize(58);
        for (int row = 0; row < Field.VARIABLES; row++) {
            assertThat(Variable.ALL.get(row).field().row(Variable.ALL.get(row).indices()))
                    .isEqualTo(row);
        }
        Variable mixed = Variable.ALL.get(Field.METRIC_GRADIENT.row(2, 1, 0));
        assertThat(mixed.name()).isEqualTo("D_z_xy");
        assertThat(mixed.parity()).isEqualTo(0b111);
    }
}
