package trumpet.ops.warnings;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Watches the mass and spin of each hole, which stay constant while it is settled and far from the others. */
final class DriftWatch {
    /** Twice the drift of a good run's spin, which may swing both ways. */
    private static final double SPIN_TOLERANCE = 0.006;
    /** As a share of the mass. */
    private static final double MASS_TOLERANCE = 0.005;
    /** The time in which a hole's ringing falls by e, in its masses. */
    private static final double DAMPING_TIME = 10;
    /** How much a common horizon may still change when it is first found. */
    private static final double RINGDOWN = 0.3;

    private static final String ADVICE = "make the cells around it finer with mesh.refine or mesh.resolution, or widen"
            + " its region in subcells.regions";

    /** A value at a time, and how much of a later change from it may be physical. */
    private record Reading(double time, double value, double allowance) {}

    /** Of all earlier readings, the two that confine later values most tightly from below and from above. */
    private static final class Envelope {
        private @Nullable Reading highest;
        private @Nullable Reading lowest;

        /** The earlier reading from which this one has drifted, if any. */
        Optional<Reading> add(Reading now, double tolerance) {
            if (highest == null || now.value() - now.allowance() > highest.value() - highest.allowance()) {
                highest = now;
            }
            if (lowest == null || now.value() + now.allowance() < lowest.value() + lowest.allowance()) {
                lowest = now;
            }
            return List.of(highest, lowest).stream()
                    .filter(then -> Math.abs(now.value() - then.value()) > tolerance + then.allowance())
                    .findFirst();
        }
    }

    /** What is known of a hole since it was first seen on its own. The envelope of its mass holds the logarithm. */
    private record History(double start, double unsettled, Envelope mass, Envelope spin) {}

    private final int punctures;
    private final Map<Integer, History> histories = new HashMap<>();

    DriftWatch(int punctures) {
        this.punctures = punctures;
    }

    /** Takes the holes of one search. */
    List<Warning> see(double time, List<RunWarnings.Hole> holes) {
        List<Warning> warnings = new ArrayList<>();
        for (RunWarnings.Hole hole : holes) {
            if (hole.isAloneAmong(holes)) {
                see(time, hole, warnings);
            } else {
                histories.remove(hole.number());
            }
        }
        return warnings;
    }

    private void see(double time, RunWarnings.Hole hole, List<Warning> warnings) {
        boolean common = hole.number() > punctures;
        History history = histories.computeIfAbsent(
                hole.number(),
                number -> new History(time, common ? RINGDOWN : junk(hole.spin()), new Envelope(), new Envelope()));
        double allowance =
                history.unsettled() * StrictMath.exp((history.start() - time) / (DAMPING_TIME * hole.mass()));
        String name = common ? "the final hole" : "hole " + hole.number();
        history.mass()
                .add(new Reading(time, StrictMath.log(hole.mass()), allowance), MASS_TOLERANCE)
                .ifPresent(then -> warnings.add(
                        drift("mass", name, then.time(), StrictMath.exp(then.value()), time, hole.mass())));
        history.spin()
                .add(new Reading(time, hole.spin(), allowance), SPIN_TOLERANCE)
                .ifPresent(then -> warnings.add(drift("spin", name, then.time(), then.value(), time, hole.spin())));
    }

    /** A bound on what a Bowen-York hole changes as it swallows its junk radiation: its spin of 0.93 falls to 0.90. */
    private static double junk(double spin) {
        return 0.005 + 0.07 * StrictMath.pow(spin, 6);
    }

    private static Warning drift(String quantity, String hole, double then, double from, double now, double to) {
        return Warning.of(
                "the " + quantity + " of " + hole + " drifts",
                "it went from %.4f at t = %.1f to %.4f at t = %.1f; %s",
                from,
                then,
                to,
                now,
                ADVICE);
    }
}
