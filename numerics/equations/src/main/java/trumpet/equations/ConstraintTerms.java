package trumpet.equations;

import java.util.ArrayList;
import java.util.List;
import trumpet.equations.symbolic.Expr;

/**
 * The vacuum RHS with terms that carry away or damp violations of the constraints. All vanish for an exact solution.
 * The formulas write Gⁱ for Γ̃ⁱ − Γ̂ⁱ.
 */
public final class ConstraintTerms {
    private static final Expr HAMILTONIAN_DAMPING = Expr.input("c");
    private static final Expr CONNECTION_DAMPING = Expr.input("zeta");
    /** 1 for Z4c, and 0 for BSSNOK. */
    private static final Expr Z4C = Expr.input("z4c");

    private static final Expr Z4C_DAMPING = Expr.input("kappa1");

    /** The strengths c, ζ, the switch of Z4c, and κ₁. */
    public static final List<Expr> PARAMETERS = List.of(HAMILTONIAN_DAMPING, CONNECTION_DAMPING, Z4C, Z4C_DAMPING);

    private final Geometry g;
    private final State u;
    private final Bssnok system;
    private final Expr hamiltonian;
    private final List<Expr> rhs;

    private ConstraintTerms(Geometry geometry, Gauge gauge) {
        g = geometry;
        u = geometry.u;
        system = new Bssnok(geometry, gauge, StressEnergy.VACUUM);
        hamiltonian = Constraints.hamiltonian(geometry, StressEnergy.VACUUM).evaluated();
        rhs = new ArrayList<>(system.rhs());
    }

    /** ∂ₜ of every variable, in storage order. */
    public static List<Expr> rhs(Geometry geometry, Gauge gauge) {
        ConstraintTerms terms = new ConstraintTerms(geometry, gauge);
        terms.addHamiltonianDamping();
        terms.addConnectionDamping();
        terms.addZ4c();
        return terms.rhs;
    }

    private void add(int row, Expr term) {
        rhs.set(row, rhs.get(row).plus(term));
    }

    /**
     * ∂ₜW gains c W H, after Etienne (2024). Since H contains 4W∇²W, violations of the constraint diffuse. The equation
     * of wₖ gets no such term; it follows W through its own damping σ.
     */
    private void addHamiltonianDamping() {
        add(
                Field.CONFORMAL_FACTOR.row(),
                HAMILTONIAN_DAMPING.times(u.conformalFactor()).times(hamiltonian));
    }

    /**
     * ∂ₜΓ̃ⁱ gains −[ζ(1 − W)⁴ + 2κ₁]Gⁱ. Undamped, G acts as a stress, which drags a moving hole and drains its spin.
     * The weight keeps ζ near the holes: in flat space, it would make a mode of BSSNOK's constraints grow at ζ/3.
     */
    private void addConnectionDamping() {
        Expr rate = CONNECTION_DAMPING
                .times(Expr.ONE.minus(u.conformalFactor()).squared().squared())
                .plus(Z4C_DAMPING.times(2));
        for (int i = 0; i < 3; i++) {
            add(
                    Field.CONNECTION.row(i),
                    rate.times(Constraints.connection(g, i)).times(-1));
        }
    }

    /**
     * The Z4c formulation of Hilditch et al. (2013) with κ₂ = 0, whose Θ is stored as K₀ = 2Θ. K stays the trace of
     * the curvature, so that their K̂ is the K − K₀ that drives the lapse.
     *
     * <pre>
     * d/dt K₀ = αH − 2κ₁K₀,   ∂ₜK gains αH − (3/2)κ₁K₀,   ∂ₜΓ̃ⁱ gains αγ̃ⁱʲ∂ⱼK₀
     * </pre>
     *
     * In BSSNOK a violation of H stays where it is, like dust that a hole then runs into. Here it leaves as a wave.
     */
    private void addZ4c() {
        Expr lapse = Z4C.times(u.lapse());
        Expr source = lapse.times(hamiltonian);
        Expr decay = Z4C_DAMPING.times(u.get(Field.INITIAL_TRACE));
        add(
                Field.INITIAL_TRACE.row(),
                Z4C.times(system.advection(Field.INITIAL_TRACE)).plus(source).minus(decay.times(2)));
        add(Field.TRACE.row(), source.minus(decay.times(1.5)));
        for (int i = 0; i < 3; i++) {
            add(Field.CONNECTION.row(i), lapse.times(g.raise(j -> g.d(j).get(Field.INITIAL_TRACE), i)));
        }
    }
}
