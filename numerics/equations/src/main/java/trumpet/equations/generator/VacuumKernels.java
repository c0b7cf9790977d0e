package trumpet.equations.generator;

import java.util.ArrayList;
import java.util.List;
import trumpet.equations.Bssnok;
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
        List<Kernel> kernels = new ArrayList<>(evolution("Vacuum", general.withoutMu()));
        kernels.addAll(evolution("VacuumMu", general));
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

    /**
     * The RHS with Hamiltonian damping after Etienne (2024): ∂ₜW gains c W H. Since H contains 4W∇²W, violations of the
     * constraint diffuse. The equation of wₖ gets no such term; it follows W through its own damping σ.
     */
    List<Kernel> damped() {
        return List.of(damped("VacuumDampedRhs", general.withoutMu()), damped("VacuumMuDampedRhs", general));
    }

    private Kernel damped(String name, Gauge gauge) {
        Expr strength = Expr.input("c");
        Expr term = strength.times(u.rows().get(Field.CONFORMAL_FACTOR.row()))
                .times(Constraints.hamiltonian(geometry, StressEnergy.VACUUM));
        List<Expr> rhs = new ArrayList<>(new Bssnok(geometry, gauge, StressEnergy.VACUUM).rhs());
        rhs.set(
                Field.CONFORMAL_FACTOR.row(),
                rhs.get(Field.CONFORMAL_FACTOR.row()).plus(term));
        return new Kernel(name, Kernel.join(Gauge.parameters(), List.of(strength)), jet, rhs);
    }

    private List<Kernel> evolution(String prefix, Gauge gauge) {
        List<Kernel> kernels = new ArrayList<>();
        List<Expr> rhs = new Bssnok(geometry, gauge, StressEnergy.VACUUM).rhs();
        kernels.add(new Kernel(prefix + "Rhs", Gauge.parameters(), jet, rhs));
        for (int axis = 0; axis < 3; axis++) {
            kernels.add(jump(prefix + "Jump" + "XYZ".charAt(axis), gauge, axis));
        }
        return kernels;
    }

    private Kernel jump(String name, Gauge gauge, int axis) {
        State lower = State.named("lower ");
        State upper = State.named("upper ");
        return new Kernel(
                name,
                Kernel.join(Gauge.parameters(), List.of(Jumps.LEAST_VISCOSITY)),
                Kernel.join(lower.rows(), upper.rows()),
                Jumps.ofSpacetime(lower, upper, gauge, axis).outputs());
    }

    /**
     * What is done after each step: the outputs are the state with the algebraic constraints imposed, and the largest
     * wave speed along each axis. Only the rows that are stored before K take part.
     */
    private Kernel algebraic() {
        int rows = Field.TRACE.row();
        State imposed = Constraints.imposed(u);
        List<Expr> outputs =
                Kernel.join(imposed.rows().subList(0, rows), Kernel.perAxis(axis -> general.speed(u, axis)));
        return new Kernel("VacuumAlgebraic", Gauge.parameters(), u.rows().subList(0, rows), outputs);
    }
}
