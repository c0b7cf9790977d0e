package trumpet.physics.holes;

import java.util.OptionalDouble;
import trumpet.physics.initialdata.PunctureData;
import trumpet.physics.initialdata.RelativeMotion;
import trumpet.physics.math.Vectors;

/**
 * A rough guess of when a binary will merge, from its present separation d.
 *
 * @param symmetricRatio η = m₁m₂/M²
 * @param orbits whether it began with most of the angular momentum of a circular orbit
 */
public record MergerTime(double mass, double symmetricRatio, boolean orbits) {
    /** Punctures that are closer than this many total masses have merged, whether or not horizons are sought. */
    private static final double MERGED = 0.5;

    /** The data must have two punctures. */
    public static MergerTime of(PunctureData data) {
        RelativeMotion motion =
                RelativeMotion.of(data.punctures().get(0), data.punctures().get(1));
        double mass = data.admMassOf(0) + data.admMassOf(1);
        double ratio = data.admMassOf(0) * data.admMassOf(1) / (mass * mass);
        double circular = ratio * mass * Math.sqrt(mass * motion.separation());
        return new MergerTime(mass, ratio, Vectors.norm(motion.angularMomentum()) > 0.8 * circular);
    }

    /**
     * The time of free fall, π/2 √(d³/2M); or, for an orbit, Peters's 5d⁴/(256 ηM³) and two falls for the plunge.
     * Empty once the holes have merged.
     */
    public OptionalDouble from(Holes holes) {
        double d = Vectors.distance(
                        holes.tracks().get(0).position(), holes.tracks().get(1).position())
                / mass;
        if (d < MERGED || holes.known(holes.commonNumber()).isPresent()) {
            return OptionalDouble.empty();
        }
        double fall = 0.5 * Math.PI * Math.sqrt(0.5 * d * d * d);
        return OptionalDouble.of(mass * (orbits ? 5 * d * d * d * d / (256 * symmetricRatio) + 2 * fall : fall));
    }
}
