package trumpet.equations;

import static trumpet.equations.symbolic.Tensor.sum;
import static trumpet.equations.symbolic.Tensor.symmetric;
import static trumpet.equations.symbolic.Tensor.vector;

import java.util.ArrayList;
import java.util.List;
import trumpet.equations.symbolic.Expr;
import trumpet.equations.symbolic.Tensor;

/**
 * The general-relativistic Euler equations of an ideal gas, Eqs. (10) to (12). The variables, and the pressure, include
 * the factor √γ. They follow the spacetime's rows, and are followed by the fluxes, the pressure and the mobility.
 *
 * @param mobility vᵢ = mobility × Sᵢ: it is 1/(E + p), except near vacuum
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

    /** Far below any density, yet with a square that is a normal number. */
    static final Expr TINY = Expr.constant(1e-140);

    /** The fluid in a full set of rows. */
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

    /** Sⁱ. */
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

    /** ρ. */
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
     * With Tⁱʲ = Sⁱʲ/W² and T = γ̃ᵢⱼTⁱʲ: that of Sₖ is α (TⁱʲDₖᵢⱼ − T∂ₖW/W) + SᵢBₖⁱ − E∂ₖα, and that of E is
     * α (TⁱʲÃᵢⱼ + ⅓TK) − Sʲ∂ⱼα. Dₖᵢⱼ belongs to the conformal metric, hence the term in ∂W that Eq. (11) lacks.
     */
    public List<Expr> sources() {
        State u = g.u;
        // √γ e^(4φ) Sⁱʲ, whose part with the pressure is proportional to γ̃ⁱʲ.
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
     * The speed of sound waves along (+1) or against (−1) an axis. Traced values need not be consistent, hence the
     * bounds.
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
