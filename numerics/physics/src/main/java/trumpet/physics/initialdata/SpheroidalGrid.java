package trumpet.physics.initialdata;

import java.util.List;
import java.util.Optional;
import trumpet.physics.math.Vectors;

/**
 * The points on which the Hamiltonian constraint is solved, numbered by φ, then ξ, then η, and the choice of how many.
 *
 * @param angles the number of points in φ
 */
record SpheroidalGrid(
        Spheroidal coordinates, SpheroidalAxis radial, SpheroidalAxis polar, int angles, Accuracy accuracy) {
    /**
     * How accurate the series for ψ is made along ξ and η.
     *
     * @param tolerance a direction is resolved when its last coefficients are smaller
     * @param negligible smaller coefficients are dropped, which makes the sums several times cheaper
     */
    record Accuracy(double tolerance, int mostFunctions, double negligible) {}

    private static final Accuracy USUAL = new Accuracy(1e-10, 80, 1e-13);

    /**
     * Across the line between two punctures, the grid resolves the length ℓ = √(core × half separation), with the core
     * of the smaller one. On that line the Hamiltonian constraint amplifies the error of ψ by 1/ℓ².
     */
    private static final Accuracy FOR_SMALL_CORE = new Accuracy(1e-12, 96, 1e-15);

    /** The ℓ², over the total mass squared, below which a core counts as small. */
    private static final double SMALL_CORE = 0.1;

    private static final int FEWEST_ANGLES = 8;
    private static final int MOST_ANGLES = 32;
    /** In half separations. Finer structure would be lost to round-off. */
    private static final double SMALLEST_CORE = 1e-7;

    /** A single puncture takes one focus, and the other is empty. */
    static SpheroidalGrid coarsest(List<Puncture> punctures) {
        Puncture first = punctures.get(0);
        Puncture second = punctures.size() > 1 ? punctures.get(1) : emptyFocus(first);
        Spheroidal coordinates = Spheroidal.around(first.position(), second.position(), first.momentum());
        double firstCore = Math.max(SMALLEST_CORE, core(first, second) / coordinates.focus());
        double secondCore = Math.max(SMALLEST_CORE, core(second, first) / coordinates.focus());
        double inner = Math.min(firstCore, secondCore);
        double reach = (first.roughAdmMass() + second.roughAdmMass()) / coordinates.focus();
        return new SpheroidalGrid(
                coordinates,
                coarsest(new SpheroidalMap.Radial(inner, 2 + inner + Math.min(reach, inner / SMALLEST_CORE))),
                coarsest(new SpheroidalMap.Polar(firstCore, secondCore)),
                FEWEST_ANGLES,
                punctures.size() > 1 && inner < SMALL_CORE * reach * reach ? FOR_SMALL_CORE : USUAL);
    }

    private static SpheroidalAxis coarsest(SpheroidalMap map) {
        return new SpheroidalAxis(map, 12 + (int) Math.round(1.5 * map.width()));
    }

    /**
     * The second focus for a single hole. It lies along the momentum, or else the spin, so that the grid shares most
     * symmetries of the hole.
     */
    private static Puncture emptyFocus(Puncture hole) {
        double[] axis = Vectors.norm(hole.momentum()) > 0 ? hole.momentum() : hole.spin();
        return Puncture.atRest(0, Vectors.plus(hole.position(), -hole.roughAdmMass() / Vectors.norm(axis), axis));
    }

    /**
     * The smallest length that the grid resolves at a hole. One at rest has no Âᵢⱼ, and so needs no fine grid even if
     * it is light.
     */
    private static double core(Puncture hole, Puncture other) {
        return hole.isAtRest() ? Math.max(hole.mass(), other.roughAdmMass()) : hole.core();
    }

    /** With more points in each direction that is not resolved; empty if there is none that can have more. */
    Optional<SpheroidalGrid> refined(SpheroidalSeries.Tails tails) {
        SpheroidalAxis finerRadial = refined(radial, tails.radial());
        SpheroidalAxis finerPolar = refined(polar, tails.polar());
        int moreAngles = tails.azimuthal() > USUAL.tolerance() ? Math.min(MOST_ANGLES, angles + FEWEST_ANGLES) : angles;
        SpheroidalGrid finer = new SpheroidalGrid(coordinates, finerRadial, finerPolar, moreAngles, accuracy);
        return finer.points() > points() ? Optional.of(finer) : Optional.empty();
    }

    private SpheroidalAxis refined(SpheroidalAxis axis, double tail) {
        int size = Math.min(accuracy.mostFunctions(), axis.basis().size() * 3 / 2);
        return tail > accuracy.tolerance() && size > axis.basis().size()
                ? new SpheroidalAxis(axis.basis().map(), size)
                : axis;
    }

    int points() {
        return angles * radial.points() * polar.points();
    }

    double phi(int k) {
        return 2 * Math.PI * k / angles;
    }

    double[] position(int point) {
        SpheroidalMap.Angle xi = radial.node(radialIndex(point));
        SpheroidalMap.Angle eta = polar.node(point % polar.points());
        double phi = phi(point / (radial.points() * polar.points()));
        return coordinates.position(new Spheroidal.Point(
                xi.sine(), xi.cosine(), eta.sine(), eta.cosine(), StrictMath.cos(phi), StrictMath.sin(phi)));
    }

    /** The weight of a point in an integral over space: dV = b³ (sinh²ξ + sin²η) d cosh ξ d cos η dφ. */
    double volume(int point) {
        int i = radialIndex(point);
        int j = point % polar.points();
        double sinh = radial.node(i).sine();
        double sin = polar.node(j).sine();
        double b = coordinates.focus();
        return b * b * b * (sinh * sinh + sin * sin) * radial.weight(i) * polar.weight(j) * phi(1);
    }

    private int radialIndex(int point) {
        return point / polar.points() % radial.points();
    }
}
