package trumpet.equations.generator;

import static trumpet.equations.symbolic.Tensor.sum;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import trumpet.equations.Bssnok;
import trumpet.equations.ConservativeToPrimitive;
import trumpet.equations.Constraints;
import trumpet.equations.Field;
import trumpet.equations.Fluid;
import trumpet.equations.Gauge;
import trumpet.equations.Geometry;
import trumpet.equations.State;
import trumpet.equations.StressEnergy;
import trumpet.equations.gauges.FrozenShift;
import trumpet.equations.gauges.HarmonicSlicing;
import trumpet.equations.gauges.KernelFamily;
import trumpet.equations.symbolic.Expr;

/** The kernels of the Einstein-Euler system, and of the Euler equations on a frozen spacetime. */
final class MatterKernels {
    private final Gauge gauge;
    private final ConservativeToPrimitive primitives =
            new ConservativeToPrimitive(Expr.input("adiabatic index"), Expr.input("vacuum"));
    /** 1 for HLL, 0 for Rusanov. */
    private final Expr hll = Expr.input("hll");

    private final List<Expr> parameters =
            Kernel.join(Gauge.parameters(), List.of(primitives.adiabaticIndex(), primitives.vacuum(), hll));

    private final List<Expr> rows = rows("");
    private final List<Expr> variables = rows.subList(0, Fluid.FLUXES);
    private final List<List<Expr>> gradient = List.of(rows("dx "), rows("dy "), rows("dz "));
    /** The state, and then its x, y and z derivatives. */
    private final List<Expr> jet = Kernel.join(rows, gradient.get(0), gradient.get(1), gradient.get(2));

    private final Geometry geometry =
            new Geometry(new State(rows), gradient.stream().map(State::new).toList());
    private final Fluid fluid = Fluid.of(geometry, rows);

    MatterKernels(KernelFamily family) {
        gauge = family.symbolic();
    }

    private static List<Expr> rows(String prefix) {
        return Kernel.join(
                State.named(prefix).rows(),
                IntStream.range(Fluid.MASS, Fluid.ROWS)
                        .mapToObj(row -> Expr.input(prefix + Fluid.name(row)))
                        .toList());
    }

    /** The kernels that evolve the gas together with the spacetime, and so depend on the gauge. */
    List<Kernel> coupled() {
        return evolution("Coupled", false);
    }

    private List<Kernel> evolution(String prefix, boolean frozen) {
        List<Kernel> kernels = new ArrayList<>();
        kernels.add(new Kernel(prefix + "Rhs", parameters, jet, rhs(frozen)));
        kernels.add(new Kernel(prefix + "Algebraic", parameters, variables, admissible(frozen)));
        for (int axis = 0; axis < 3; axis++) {
            kernels.add(jump(prefix + "Jump" + "XYZ".charAt(axis), frozen, axis));
        }
        return kernels;
    }

    /** The evolution on a frozen spacetime, the fluxes, the primitive variables and the constraints. */
    List<Kernel> forAnyGauge() {
        List<Kernel> kernels = evolution("Frozen", true);
        Fluid recovered = primitives.recover(fluid);
        kernels.add(new Kernel(
                "FluidFluxes",
                parameters,
                variables,
                Kernel.join(
                        recovered.flux(0),
                        recovered.flux(1),
                        recovered.flux(2),
                        List.of(recovered.pressure(), recovered.mobility()))));
        kernels.add(new Kernel(
                "FluidPrimitives",
                parameters,
                variables,
                Kernel.join(
                        List.of(recovered.density(), recovered.pressure().times(fluid.inverseVolume())),
                        Kernel.perAxis(recovered::velocity))));
        StressEnergy matter = fluid.stressEnergy();
        kernels.add(new Kernel(
                "CoupledConstraints",
                List.of(),
                jet,
                Kernel.join(
                        List.of(Constraints.hamiltonian(geometry, matter)),
                        Kernel.perAxis(Constraints.momentum(geometry, matter)))));
        return kernels;
    }

    /** The RHS of the spacetime, and sources − ∂ᵢFⁱ for the gas. */
    private List<Expr> rhs(boolean frozen) {
        List<Expr> rhs = new ArrayList<>(
                frozen
                        ? Collections.nCopies(Field.VARIABLES, Expr.ZERO)
                        : new Bssnok(geometry, gauge, fluid.stressEnergy()).rhs());
        for (int n = 0; n < Fluid.VARIABLES; n++) {
            int first = Fluid.FLUXES + n;
            rhs.add(fluid.sources().get(n).minus(sum(axis -> gradient.get(axis).get(first + axis * Fluid.VARIABLES))));
        }
        return rhs;
    }

    /**
     * What is done after each step. The outputs are the state with the algebraic constraints imposed and the gas made
     * physical, the {@link Gauge#speeds}, and the size of the gas's repair. The speeds are at least that of light,
     * which bounds sound, so that a step stays stable when a shock suddenly heats the gas.
     */
    private List<Expr> admissible(boolean frozen) {
        State u = new State(rows);
        Gauge fastest = frozen ? Gauge.symbolic(new HarmonicSlicing(), new FrozenShift()) : gauge;
        return Kernel.join(
                (frozen ? u : Constraints.imposed(u)).rows().subList(0, Field.VARIABLES),
                ConservativeToPrimitive.repaired(fluid),
                fastest.speeds(u),
                List.of(ConservativeToPrimitive.defect(fluid)));
    }

    /**
     * The jumps of the spacetime, and the HLL flux of the gas, F* = (a F_lower + b F_upper − ab ΔU)/(a + b), with a and
     * b the fastest speeds along and against the axis. The lower side gets F_lower − F*, and the upper F* − F_upper.
     * Gas and spacetime couple only through sources, so each has its own wave speeds.
     */
    private Kernel jump(String name, boolean frozen, int axis) {
        List<Expr> lower = rows("lower ");
        List<Expr> upper = rows("upper ");
        Jumps jumps =
                frozen ? Jumps.ofFrozenSpacetime() : Jumps.ofSpacetime(new State(lower), new State(upper), gauge, axis);
        Expr ahead = fastest(lower, axis, 1).max(fastest(upper, axis, 1));
        Expr behind = fastest(lower, axis, -1).max(fastest(upper, axis, -1));
        // Rusanov is HLL with both speeds raised to the larger.
        Expr least = Expr.ONE.minus(hll).times(ahead.max(behind)).max(Expr.constant(1e-30));
        ahead = ahead.max(least);
        behind = behind.max(least);
        Expr share = ahead.plus(behind).reciprocal();
        for (int n = 0; n < Fluid.VARIABLES; n++) {
            int flux = Fluid.FLUXES + axis * Fluid.VARIABLES + n;
            Expr central = lower.get(flux).minus(upper.get(flux)).times(0.5).evaluated();
            Expr jump = upper.get(Fluid.MASS + n).minus(lower.get(Fluid.MASS + n));
            jumps.add(
                    central,
                    behind.minus(ahead)
                            .times(share)
                            .times(central)
                            .plus(ahead.times(behind).times(share).times(jump)));
        }
        return new Kernel(
                name,
                Kernel.join(parameters, List.of(Jumps.LEAST_VISCOSITY)),
                Kernel.join(lower, upper),
                jumps.outputs());
    }

    private Expr fastest(List<Expr> side, int axis, int direction) {
        return Fluid.of(new Geometry(new State(side), List.of()), side)
                .acousticSpeed(axis, direction, primitives.adiabaticIndex())
                .times(direction);
    }
}
