package trumpet.equations;

import static trumpet.equations.symbolic.Tensor.sum;
import static trumpet.equations.symbolic.Tensor.symmetric;
import static trumpet.equations.symbolic.Tensor.vector;

import java.util.ArrayList;
import java.util.List;
import trumpet.equations.symbolic.Expr;
import trumpet.equations.symbolic.Tensor;

/**
 * The general-relativistic Euler equations of an ideal gas, Eqs. (10) to (12): ∂ₜU + ∂ᵢFⁱ = sources, for the conserved
 * variables U = (D, Sₖ, E). These and the pressure include the factor √γ = W⁻³. In the state of a point, U comes after
 * the spacetime's variables, and is followed by what is derived from it: the fluxes, the pressure and the mobility.
 *
 * @param mobility the factor in vᵢ = mobility × Sᵢ: it is 1/(E + p), except near vacuum
 */
public record Fluid(Geometry g, Expr mass, Tensor.Rank1 momentum, Expr energy, Expr pressure, Expr mobility) {
    /** D, Sᵢ and E. */
    public static final int VARIABLES = 5;

    public static final int MASS = Field.VARIABLES;
    public static final int MOMENTUM = MASS + 1;
    public static final int ENERGY = MASS + 4;
    public static final int FLUXES = MASS + VARIABLES;
    public static final int PRESSURE = FLUXES + 3 * VARIABLES;
    public static final int MOBILITY = PRESSURE + 1;
    public static final int ROWS = MOBILITY + 1;

    /** A floor for denominators: far below any density, but large enough that its square does not underflow. */
    static final Expr TINY = Expr.constant(1e-140);

    /** Reads the fluid from the state of a point, including its derived rows. */
    public static Fluid of(Geometry g, List<Expr> rows) {
        return new Fluid(
                g,
                rows.get(MASS),
                i -> rows.get(MOMENTUM + i),
                rows.get(ENERGY),
                rows.get(PRESSURE),
                rows.get(MOBILITY));
    }

    public static String name(int row) {
        if (row >= PRESSURE) {
            return row == PRESSURE ? "pressure" : "mobility";
        }
        String variable = List.of("D", "S_x", "S_y", "S_z", "E").get((row - MASS) % VARIABLES);
        return row < FLUXES ? variable : "flux of " + variable + " along " + "xyz".charAt((row - FLUXES) / VARIABLES);
    }

    /** Bit n is set if the row changes sign when axis n is mirrored. */
    public static int parity(int row) {
        int component = (row - MASS) % VARIABLES - 1;
        int own = row < PRESSURE && component >= 0 && component < 3 ? 1 << component : 0;
        return row >= FLUXES && row < PRESSURE ? own ^ (1 << ((row - FLUXES) / VARIABLES)) : own;
    }

    public List<Expr> variables() {
        return List.of(mass, momentum.at(0), momentum.at(1), momentum.at(2), energy);
    }

    /** 1/√γ. */
    public Expr inverseVolume() {
        return g.u.conformalFactor().squared().times(g.u.conformalFactor());
    }

    /** Sⁱ = W²γ̃ⁱʲSⱼ. */
    private Expr upperMomentum(int i) {
        return g.u.conformalFactor().squared().times(g.raise(momentum, i));
    }

    Expr momentumSquared() {
        return sum(i -> momentum.at(i).times(upperMomentum(i)));
    }

    /** vⁱ. */
    public Expr velocity(int i) {
        return mobility.times(upperMomentum(i));
    }

    private Expr speedSquared() {
        return mobility.squared().times(momentumSquared()).min(Expr.ONE);
    }

    /** The rest-mass density ρ = D √(1 − v²) / √γ. */
    public Expr density() {
        return mass.times(inverseVolume()).times(Expr.ONE.minus(speedSquared()).sqrt());
    }

    /** Fⁱ = (αvⁱ − βⁱ) (D, Sₖ, E) + αp (0, δₖⁱ, vⁱ). */
    public List<Expr> flux(int i) {
        Expr drift = g.u.lapse().times(velocity(i)).minus(g.u.shift(i));
        Expr push = g.u.lapse().times(pressure);
        List<Expr> flux = new ArrayList<>(variables().stream().map(drift::times).toList());
        flux.set(1 + i, flux.get(1 + i).plus(push));
        flux.set(4, flux.get(4).plus(push.times(velocity(i))));
        return flux;
    }

    /**
     * The sources of D, Sₖ and E. With Tⁱʲ = (Sⁱvʲ + pγⁱʲ)/W² and T = γ̃ᵢⱼTⁱʲ, they are
     *
     * <pre>
     * D:  0
     * Sₖ: α (TⁱʲDₖᵢⱼ − Twₖ/W) + SᵢBₖⁱ − Eaₖ
     * E:  α (TⁱʲÃᵢⱼ + ⅓TK) − Sʲaⱼ
     * </pre>
     *
     * Dₖᵢⱼ is the derivative of the conformal metric, hence the term in wₖ, which Eq. (11) lacks.
     */
    public List<Expr> sources() {
        State u = g.u;
        // Tⁱʲ.
        Tensor.Rank2 stress =
                symmetric((i, j) -> g.raise(momentum, i).times(velocity(j)).plus(pressure.times(g.inverse.at(i, j))));
        Expr trace = sum((i, j) -> stress.at(i, j).times(u.metric(i, j)));
        List<Expr> sources = new ArrayList<>(List.of(Expr.ZERO));
        for (int axis = 0; axis < 3; axis++) {
            int k = axis;
            Expr bending = sum((i, j) -> stress.at(i, j).times(u.metricGradient(k, i, j)))
                    .minus(trace.times(u.conformalGradient(k)).over(u.conformalFactor()));
            sources.add(u.lapse()
                    .times(bending)
                    .plus(sum(i -> momentum.at(i).times(u.shiftGradient(k, i))))
                    .minus(energy.times(u.lapseGradient(k))));
        }
        Expr work = sum((i, j) -> stress.at(i, j).times(u.curvature(i, j)))
                .plus(trace.times(u.trace()).times(1.0 / 3));
        sources.add(u.lapse().times(work).minus(sum(j -> upperMomentum(j).times(u.lapseGradient(j)))));
        return sources;
    }

    /** The matter terms of the Einstein equations: E, Sᵢ and Sᵢⱼ = Sᵢvⱼ + pγᵢⱼ, without the factor √γ. */
    public StressEnergy stressEnergy() {
        Expr scale = inverseVolume();
        return new StressEnergy(
                scale.times(energy),
                vector(i -> scale.times(momentum.at(i))),
                symmetric((i, j) -> scale.times(mobility)
                        .times(momentum.at(i))
                        .times(momentum.at(j))
                        .plus(g.u.conformalFactor().times(pressure).times(g.u.metric(i, j)))));
    }

    /**
     * The speed of sound waves along (+1) or against (−1) an axis n, with the sound speed c² = Γp/ρh:
     *
     * <pre>
     * λ± = α [vⁿ(1 − c²) ± c √((1 − v²)(γⁿⁿ(1 − v²c²) − vⁿvⁿ(1 − c²)))] / (1 − v²c²) − βⁿ
     * </pre>
     *
     * Values on a face are extrapolated one by one and may be unphysical together, so c and v are kept within their
     * limits.
     */
    public Expr acousticSpeed(int axis, int direction, Expr adiabaticIndex) {
        Expr v2 = speedSquared();
        Expr slowness = Expr.ONE.minus(v2).max(TINY);
        Expr c2 = adiabaticIndex
                .times(pressure)
                .times(mobility)
                .over(slowness)
                .max(Expr.ZERO)
                .min(adiabaticIndex.plus(-1));
        Expr light = g.u.conformalFactor().squared().times(g.inverse.at(axis, axis));
        Expr along = velocity(axis).min(light.sqrt()).max(light.sqrt().negated());
        Expr denominator = Expr.ONE.minus(v2.times(c2)).max(TINY);
        Expr spread = c2.times(slowness)
                .times(light.times(denominator).minus(along.squared().times(Expr.ONE.minus(c2))))
                .max(Expr.ZERO)
                .sqrt();
        return g.u.lapse()
                .times(along.times(Expr.ONE.minus(c2)).plus(spread.times(direction)))
                .over(denominator)
                .minus(g.u.shift(axis));
    }
}
