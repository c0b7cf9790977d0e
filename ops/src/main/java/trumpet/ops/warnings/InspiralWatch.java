package trumpet.ops.warnings;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import trumpet.physics.initialdata.Binary;
import trumpet.physics.initialdata.InitialData;
import trumpet.physics.initialdata.PunctureData;
import trumpet.physics.math.Vectors;
import trumpet.physics.orbit.Orbit;

/**
 * Watches whether a quasi-circular binary spirals in at the post-Newtonian rate. Radiation takes only about 10⁻⁴ of
 * its angular momentum in a unit of time, so an error that leaves masses and spins in bounds can still outweigh it.
 *
 * <p>The mean frequency of one orbit tells the time that is left until the merger. From the first orbit to a later one,
 * that must fall by the time that has passed. Times and frequencies here are in units of the total mass.
 */
final class InspiralWatch {
    /** Above this frequency, the holes' coordinates no longer follow the post-Newtonian orbit. */
    private static final double PLUNGING = 0.06;

    private static final int MARKS_PER_ORBIT = 8;

    /** The share of the time that has passed by which the post-Newtonian rate itself may be off. */
    private static final double RATE_TOLERANCE = 0.1;

    /** The share of the first orbit's time to merger by which an eccentricity of 0.012 can move it. */
    private static final double ECCENTRIC_TOLERANCE = 0.04;

    /**
     * The orbit so far.
     *
     * @param direction from hole 2 to hole 1, at the last search
     * @param marks the times at which the phase has passed each multiple of 2π / {@link #MARKS_PER_ORBIT}
     */
    record Track(double time, double[] direction, double phase, List<Double> marks) {}

    private final @Nullable Binary binary;
    private final double mass;
    private @Nullable Track track;

    InspiralWatch(InitialData data, @Nullable Track track) {
        if (data instanceof PunctureData holes && holes.punctures().size() == 2) {
            binary = Binary.ifQuasiCircular(holes).orElse(null);
            mass = holes.admMassOf(0) + holes.admMassOf(1);
        } else {
            binary = null;
            mass = 1;
        }
        this.track = track;
    }

    @Nullable
    Track track() {
        return track;
    }

    /** Takes the holes of one search. */
    Optional<Warning> see(double time, List<RunWarnings.Hole> holes) {
        if (binary == null || holes.size() != 2 || time < Orbit.SETTLED * mass) {
            return Optional.empty();
        }
        double[] arm = Vectors.plus(holes.get(0).centre(), -1, holes.get(1).centre());
        track = extended(track, time / mass, Vectors.scaled(arm, 1 / Vectors.norm(arm)));
        List<Double> marks = track.marks();
        int last = marks.size() - 1 - MARKS_PER_ORBIT;
        // Over less than half an orbit, the eccentricity of a close binary outweighs the chirp.
        if (last < MARKS_PER_ORBIT / 2 || frequency(marks, last) > PLUNGING) {
            return Optional.empty();
        }
        double passed = marks.get(last + MARKS_PER_ORBIT / 2) - marks.get(MARKS_PER_ORBIT / 2);
        double left = binary.inspiralFrom(frequency(marks, 0)).time();
        double gained = left - binary.inspiralFrom(frequency(marks, last)).time();
        if (Math.abs(gained - passed) <= RATE_TOLERANCE * passed + ECCENTRIC_TOLERANCE * left) {
            return Optional.empty();
        }
        return Optional.of(Warning.of(
                "the inspiral is too " + (gained < passed ? "slow" : "fast"),
                "by t = %.1f the orbit has sped up at %.0f%% of the post-Newtonian rate, so the phase of its waves is"
                        + " wrong; raise mesh.resolution, or start the holes closer",
                time,
                100 * gained / passed));
    }

    /** The mean over the orbit that starts at a mark. */
    private static double frequency(List<Double> marks, int first) {
        return 2 * Math.PI / (marks.get(first + MARKS_PER_ORBIT) - marks.get(first));
    }

    /** Starts anew after a gap in which the holes may have made half a turn. */
    private static Track extended(@Nullable Track past, double time, double[] direction) {
        if (past == null || (time - past.time()) * PLUNGING > Math.PI) {
            return new Track(time, direction, 0, List.of(time));
        }
        double angle = StrictMath.atan2(
                Vectors.norm(Vectors.cross(past.direction(), direction)), Vectors.dot(past.direction(), direction));
        List<Double> marks = new ArrayList<>(past.marks());
        while (phaseOfMark(marks.size()) <= past.phase() + angle) {
            marks.add(past.time() + (time - past.time()) * (phaseOfMark(marks.size()) - past.phase()) / angle);
        }
        return new Track(time, direction, past.phase() + angle, marks);
    }

    private static double phaseOfMark(int mark) {
        return 2 * Math.PI * mark / MARKS_PER_ORBIT;
    }
}
