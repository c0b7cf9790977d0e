package trumpet.physics.waves;

import java.util.Arrays;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.hipparchus.complex.Complex;

/**
 * One mode of a binary's waves, and the times that matter in it.
 *
 * @param origin when the first waves arrive: 0 in retarded time
 * @param mass the total mass, which is the unit of all durations
 */
public record Chirp(Signal signal, double origin, double mass) {
    /** The junk radiation of the initial data has passed after this time, in units of the mass. */
    private static final double JUNK = 150;

    /** At least this much time before the peak is kept, even if it holds junk radiation. */
    private static final double LAST_CYCLES = 100;

    public Optional<Signal.Peak> peak() {
        return signal.between(origin, signal.end()).peak();
    }

    /** The time from the origin to the peak, or to the end if there is none. */
    public double lead() {
        return peak().map(Signal.Peak::time).orElse(signal.end()) - origin;
    }

    /** The time to skip as junk radiation at the start of a waveform whose peak comes after the time {@code lead}. */
    public double junkWithin(double lead) {
        return Math.max(0, Math.min(JUNK * mass, lead - LAST_CYCLES * mass));
    }

    /** Where the usable waveform starts. */
    public double cleanStart() {
        return Math.max(signal.start(), origin + junkWithin(lead()));
    }

    /** −dφ/dt near a time, which is positive for the (2, 2) mode of an orbit about +z. */
    public double frequencyAt(double time) {
        Complex turn = turn(signal.between(time - 5 * mass - signal.spacing(), time + 5 * mass + signal.spacing()));
        return -StrictMath.atan2(turn.getImaginary(), turn.getReal()) / signal.spacing();
    }

    /** Σ conj(xₙ) xₙ₊₁, whose argument is the mean turn from one sample to the next. */
    private static Complex turn(Signal part) {
        return IntStream.range(1, part.size())
                .mapToObj(n -> part.value(n - 1).conjugate().multiply(part.value(n)))
                .reduce(Complex.ZERO, Complex::add);
    }

    /** +1 if the phase only falls, −1 if it only rises, and 0 for a wave of one polarisation, as from a head-on. */
    public double helicity() {
        double turning = 0;
        double moving = 0;
        for (int n = 1; n < signal.size(); n++) {
            Complex step =
                    signal.value(n - 1).conjugate().multiply(signal.value(n).subtract(signal.value(n - 1)));
            turning -= step.getImaginary();
            moving += step.norm();
        }
        return turning / moving;
    }

    /** Whether the wave is circularly polarised enough for its phase to be meaningful. */
    public boolean rotates() {
        return Math.abs(helicity()) > 0.3;
    }

    /** d ln A / d ln ω up to the peak: about ½ for the strain, and 2 more for Ψ₄. Empty if ω hardly rises. */
    public OptionalDouble growth() {
        double early = cleanStart();
        double late = origin + lead();
        double rise = frequencyAt(late) / frequencyAt(early);
        if (junkWithin(lead()) < 50 * mass || !(rise > 1.1)) {
            return OptionalDouble.empty();
        }
        Signal ends = signal.sampled(early, late - early, 2);
        return OptionalDouble.of(StrictMath.log(ends.amplitude(1) / ends.amplitude(0)) / StrictMath.log(rise));
    }

    /**
     * The cutoff frequency for integrating this Ψ₄ to a strain: below the frequency of the early inspiral, if there is
     * one.
     */
    public double cutoff() {
        int top = signal.strongest();
        double first = origin + 100 * mass;
        // If the greatest amplitude comes late, it is the merger, and the inspiral lies before it. Otherwise it is an
        // early merger or junk radiation, and later times count only where the signal is above the noise.
        boolean mergesLater = signal.time(top) > first;
        double[] frequencies = IntStream.range(0, 40)
                .mapToDouble(n -> first + 5 * mass * n)
                .filter(time -> time < (mergesLater ? signal.time(top) : signal.end()))
                .filter(time -> mergesLater || signal.sampled(time, 1, 1).amplitude(0) > 0.02 * signal.amplitude(top))
                .map(time -> Math.abs(frequencyAt(time)))
                .toArray();
        Arrays.sort(frequencies);
        double ringing = Radiation.HIGHEST_CUTOFF / mass;
        return frequencies.length == 0 || !rotates()
                ? ringing
                : Math.min(ringing, 0.7 * frequencies[frequencies.length / 4]);
    }
}
