package trumpet.equations.generator;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import trumpet.equations.Bssnok;
import trumpet.equations.Constraints;
import trumpet.equations.Field;
import trumpet.equations.Gauge;
import trumpet.equations.Geometry;
import trumpet.equations.State;
import trumpet.equations.StressEnergy;
import trumpet.equations.Weyl;
import trumpet.equations.symbolic.Expr;
import trumpet.equations.symbolic.LinearPart;

/** The kernels of the vacuum Einstein equations. */
final class VacuumKernels {
    private final State u = State.named("");
    private final List<State> gradient = List.of(State.named("dx "), State.named("dy "), State.named("dz "));
    private final List<Expr> jet = Kernel.join(
            u.rows(),
            gradient.get(0).rows(),
            gradient.get(1).rows(),
            gradient.get(2).rows());
    private final Geometry geometry = new Geometry(u, gradient);
    private final Gauge general = Gauge.symbolic();

    List<Kernel> all() {
        List<Kernel> kernels = new ArrayList<>(evolution("Vacuum", general.withoutMu()));
        kernels.addAll(evolution("VacuumMu", general));
        kernels.add(settle());
        Expr hamiltonian = Constraints.hamiltonian(geometry, StressEnergy.VACUUM);
        List<Expr> momentum = Kernel.perAxis(Constraints.momentum(geometry, StressEnergy.VACUUM));
        kernels.add(new Kernel("VacuumConstraints", List.of(), jet, Kernel.join(List.of(hamiltonian), momentum)));
        List<Expr> weyl =
                Kernel.join(Kernel.components(Weyl.electric(geometry)), Kernel.components(Weyl.magnetic(geometry)));
        kernels.add(new Kernel("WeylTensor", List.of(), jet, weyl));
        return kernels;
    }

    private List<Kernel> evolution(String prefix, Gauge gauge) {
        List<Kernel> kernels = new ArrayList<>();
        List<Expr> rates = new Bssnok(geometry, gauge, StressEnergy.VACUUM).rates();
        kernels.add(new Kernel(prefix + "Rates", general.parameters(), jet, rates));
        for (int axis = 0; axis < 3; axis++) {
            kernels.add(jump(prefix + "Jump" + "XYZ".charAt(axis), gauge, axis));
        }
        return kernels;
    }

    /** What a jump adds to the rates of the lower and of the upper side: Eqs. (35) and (36), with the midpoint rule. */
    private Kernel jump(String name, Gauge gauge, int axis) {
        State lower = State.named("lower ");
        State upper = State.named("upper ");
        List<Expr> middle = new ArrayList<>();
        List<Expr> halfJump = new ArrayList<>();
        Map<Expr, Expr> normalDerivative = new HashMap<>();
        for (int row = 0; row < Field.VARIABLES; row++) {
            halfJump.add(upper.rows()
                    .get(row)
                    .minus(lower.rows().get(row))
                    .times(0.5)
                    .evaluated());
            middle.add(
                    upper.rows().get(row).plus(lower.rows().get(row)).times(0.5).evaluated());
            normalDerivative.put(gradient.get(axis).rows().get(row), halfJump.get(row));
        }
        List<Expr> rates = new Bssnok(new Geometry(new State(middle), gradient), gauge, StressEnergy.VACUUM).rates();
        LinearPart principal = new LinearPart(normalDerivative);
        Expr speed = gauge.speed(lower, axis).max(gauge.speed(upper, axis));
        List<Expr> toLower = new ArrayList<>();
        List<Expr> toUpper = new ArrayList<>();
        for (int row = 0; row < Field.VARIABLES; row++) {
            Expr central = principal.of(rates.get(row));
            Expr viscous = speed.times(halfJump.get(row));
            toLower.add(central.plus(viscous));
            toUpper.add(central.minus(viscous));
        }
        return new Kernel(
                name, general.parameters(), Kernel.join(lower.rows(), upper.rows()), Kernel.join(toLower, toUpper));
    }

    /** The algebraic constraints and the wave speeds, which involve only the rows that are stored before K. */
    private Kernel settle() {
        int rows = Field.TRACE.row();
        State imposed = Constraints.imposed(u);
        List<Expr> outputs =
                Kernel.join(imposed.rows().subList(0, rows), Kernel.perAxis(axis -> general.speed(u, axis)));
        return new Kernel("VacuumSettle", general.parameters(), u.rows().subList(0, rows), outputs);
    }
}
