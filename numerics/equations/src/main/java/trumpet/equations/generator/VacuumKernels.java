package trumpet.equations.generator;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import trumpet.equations.Bssnok;
import trumpet.equations.ConstraintTerms;
import trumpet.equations.Constraints;
import trumpet.equations.Field;
import trumpet.equations.Gauge;
import trumpet.equations.Geometry;
import trumpet.equations.State;
import trumpet.equations.StressEnergy;
import trumpet.equations.Weyl;
import trumpet.equations.gauges.KernelFamily;
import trumpet.equations.symbolic.Expr;

/** The kernels of the vacuum Einstein equations. */
final class VacuumKernels {
    private final State u = State.named("");
    private final List<State> gradient = List.of(State.named("dx "), State.named("dy "), State.named("dz "));
    /** The state, and then its x, y and z derivatives. */
    private final List<Expr> jet = Kernel.join(
            u.rows(),
            gradient.get(0).rows(),
            gradient.get(1).rows(),
            gradient.get(2).rows());

    private final Geometry geometry = new Geometry(u, gradient);
    private final Gauge general;

    VacuumKernels(KernelFamily family) {
        general = family.symbolic();
    }

    /** The RHS and the jumps, each with and without the term in μ, and the algebraic constraints. */
    List<Kernel> evolution() {
        List<Kernel> kernels = new ArrayList<>(evolution("Vacuum", general.withoutMu(), List.of(), VacuumKernels::rhs));
        kernels.addAll(evolution("VacuumMu", general, List.of(), VacuumKernels::rhs));
        kernels.add(algebraic());
        return kernels;
    }

    /** The kernels that do not depend on the gauge. */
    List<Kernel> diagnostics() {
        List<Kernel> kernels = new ArrayList<>();
        Expr hamiltonian = Constraints.hamiltonian(geometry, StressEnergy.VACUUM);
        List<Expr> momentum = Kernel.perAxis(Constraints.momentum(geometry, StressEnergy.VACUUM));
        kernels.add(new Kernel("VacuumConstraints", List.of(), jet, Kernel.join(List.of(hamiltonian), momentum)));
        List<Expr> weyl =
                Kernel.join(Kernel.components(Weyl.electric(geometry)), Kernel.components(Weyl.magnetic(geometry)));
        kernels.add(new Kernel("WeylTensor", List.of(), jet, weyl));
        return kernels;
    }

    /** The RHS with the {@link ConstraintTerms}, and its jumps. */
    List<Kernel> damped() {
        List<Expr> strength = ConstraintTerms.PARAMETERS;
        return Stream.of(
                        evolution("VacuumDamped", general.withoutMu(), strength, ConstraintTerms::rhs),
                        evolution("VacuumMuDamped", general, strength, ConstraintTerms::rhs))
                .flatMap(List::stream)
                .toList();
    }

    private static List<Expr> rhs(Geometry geometry, Gauge gauge) {
        return new Bssnok(geometry, gauge, StressEnergy.VACUUM).rhs();
    }

    /** The RHS of a system and its jumps. Their parameters are those of the gauge, and then its own. */
    private List<Kernel> evolution(
            String prefix, Gauge gauge, List<Expr> own, BiFunction<Geometry, Gauge, List<Expr>> system) {
        List<Expr> parameters = Kernel.join(Gauge.parameters(), own);
        List<Kernel> kernels = new ArrayList<>();
        kernels.add(new Kernel(prefix + "Rhs", parameters, jet, system.apply(geometry, gauge)));
        State lower = State.named("lower ");
        State upper = State.named("upper ");
        for (int axis = 0; axis < 3; axis++) {
            kernels.add(new Kernel(
                    prefix + "Jump" + "XYZ".charAt(axis),
                    Kernel.join(parameters, List.of(Jumps.LEAST_VISCOSITY)),
                    Kernel.join(lower.rows(), upper.rows()),
                    Jumps.ofSpacetime(lower, upper, gauge, axis, middle -> system.apply(middle, gauge))
                            .outputs()));
        }
        return kernels;
    }

    /**
     * What is done after each step: the outputs are the state with the algebraic constraints imposed, and the {@link
     * Gauge#speeds}. Only the rows that are stored before K take part.
     */
    private Kernel algebraic() {
        int rows = Field.TRACE.row();
        State imposed = Constraints.imposed(u);
        List<Expr> outputs = Kernel.join(imposed.rows().subList(0, rows), general.speeds(u));
        return new Kernel("VacuumAlgebraic", Gauge.parameters(), u.rows().subList(0, rows), outputs);
    }
}
