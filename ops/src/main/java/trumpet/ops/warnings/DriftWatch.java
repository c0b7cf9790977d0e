package trumpet.ops.warnings;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Watches the mass and spin of each hole, which stay constant while it is settled and far from the others. */
final class DriftWatch {
    /** Twice the drift of a good run's spin, which may swing both ways. */
    private static final double SPIN_TOLERANCE = 0.006;
    /** As a share of the mass. */
    private static final double MASS_TOLERANCE = 0.005;
    /** The e-folding time of a hole's ringing, in units of its mass. */
    private static final double DAMPING_TIME = 10;
    /** How much the mass and spin of a common horizon may still change after it is first found. */
    private static final double RINGDOWN = 0.3;

    private static final String ADVICE = "make the cells around it finer with mesh.refine or mesh.resolution, or widen"
            + " its region in subcells.regions";

    /** A mass or spin at a time. A later change of up to {@code allowance} may be physical. */
    record Reading(double time, double value, double allowance) {}

    /**
     * The two earlier readings from which a later one would first count as drifted: the highest and the lowest, once
     * their allowances are taken off.
     */
    record Envelope(Reading highest, Reading lowest) {
        Envelope with(Reading now) {
            return new Envelope(
                    now.value() - now.allowance() > highest.value() - highest.allowance() ? now : highest,
                    now.value() + now.allowance() < lowest.value() + lowest.allowance() ? now : lowest);
        }

        Optional<Reading> driftedFrom(Reading now, double tolerance) {
            return Stream.of(highest, lowest)
                    .filter(then -> Math.abs(now.value() - then.value()) > tolerance + then.allowance())
                    .findFirst();
        }
    }

    /**
     * A hole since the time {@code start}, from which on no other hole has been near it.
     *
     * @param unsettled the allowance at the start, which then decays
     * @param mass of the logarithm, so that differences are relative
     */
    record History(double start, double unsettled, Envelope mass, Envelope spin) {}

    private final int punctures;
    private final Map<Integer, History> histories;

    DriftWatch(int punctures, Map<Integer, History> histories) {
        this.punctures = punctures;
        this.histories = new HashMap<>(histories);
    }

    /** By the number of the horizon. */
    Map<Integer, History> histories() {
        return new HashMap<>(histories);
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
        History past = histories.get(hole.number());
        double start = past == null ? time : past.start();
        double unsettled = past != null ? past.unsettled() : common ? RINGDOWN : junk(hole.spin());
        double allowance = unsettled * StrictMath.exp((start - time) / (DAMPING_TIME * hole.mass()));
        Reading mass = new Reading(time, StrictMath.log(hole.mass()), allowance);
        Reading spin = new Reading(time, hole.spin(), allowance);
        History history = past == null
                ? new History(start, unsettled, new Envelope(mass, mass), new Envelope(spin, spin))
                : new History(
                        start, unsettled, past.mass().with(mass), past.spin().with(spin));
        histories.put(hole.number(), history);
        String name = common ? "the final hole" : "hole " + hole.number();
        history.mass()
                .driftedFrom(mass, MASS_TOLERANCE)
                .ifPresent(then -> warnings.add(
                        drift("mass", name, then.time(), StrictMath.exp(then.value()), time, hole.mass())));
        history.spin()
                .driftedFrom(spin, SPIN_TOLERANCE)
                .ifPresent(then -> warnings.add(drift("spin", name, then.time(), then.value(), time, hole.spin())));
    }

    /** A bound on the change of a Bowen-York hole as it swallows its junk radiation. A spin of 0.93 falls to 0.90. */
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
