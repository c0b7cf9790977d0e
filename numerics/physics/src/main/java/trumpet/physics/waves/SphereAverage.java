package trumpet.physics.waves;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;

/**
 * The best waveform of several spheres: the mean, at equal retarded time, of what each gives for infinity. The weights
 * go as r², since what is left of the finite radius falls off with r. A fit in 1/r would multiply the errors of a
 * coarse wave zone, which grow with r; the mean does not.
 *
 * <p>Spheres are added from the inside out, and only their sum is kept. The times are those of the innermost, which
 * reach furthest.
 */
public final class SphereAverage {
    /** A sphere is left out if its peak of Ψ₄ is lower than that of the last sphere by more than this share. */
    private static final double GREATEST_LOSS = 0.05;

    /**
     * That test needs the last sphere to have at least this radius, in masses; a smaller one is itself too inaccurate.
     */
    private static final double FAR = 15;

    /** Waves have died away when Ψ₄ stays under this share of its peak. Their end then moves the strain by under 1%. */
    private static final double QUIET = 0.15;

    /** The retarded time, in masses, by which the junk radiation of the initial data has passed. */
    private static final double JUNK = 30;

    /** The leading mode on one sphere. */
    private record Leading(Sphere sphere, Signal psi4, Signal strain, double validUntil) {}

    private final Waveform psi4;
    private final Waveform strain;
    private final double[] weights;
    /** The period of the cutoff frequency. */
    private final double period;

    private final Mode leadingMode;
    private final List<Leading> spheres = new ArrayList<>();

    /** Takes over the arrays of the innermost sphere, and changes them. */
    public SphereAverage(Radiation innermost, double cutoff) {
        psi4 = innermost.psi4();
        strain = innermost.strain();
        weights = new double[psi4.modes().get(0).size()];
        Arrays.fill(weights, weightOf(innermost.sphere()));
        period = 2 * Math.PI / cutoff;
        leadingMode = Stream.of(Mode.QUADRUPOLE, new Mode(2, 1), new Mode(2, 0))
                .max(Comparator.comparingDouble(mode ->
                        afterJunk(psi4.mode(mode), innermost.sphere().mass()).power()))
                .orElseThrow();
        remember(innermost);
    }

    /** The junk of spinning holes in the mode (2, 0) outweighs the first orbits' waves in (2, 2). */
    private static Signal afterJunk(Signal signal, double mass) {
        return signal.between(Math.min(JUNK * mass, (signal.start() + signal.end()) / 2), signal.end());
    }

    private static double weightOf(Sphere sphere) {
        return sphere.radius() * sphere.radius();
    }

    private void remember(Radiation radiation) {
        spheres.add(new Leading(
                radiation.sphere(),
                sinceArrival(radiation.psi4().mode(leadingMode)),
                sinceArrival(radiation.strain().mode(leadingMode)),
                validUntil(radiation.psi4().mode(leadingMode))));
    }

    /** The strain depends on the next cycle of Ψ₄, so its last is left out unless the waves have died away. */
    private double validUntil(Signal leading) {
        double last = greatest(leading.between(leading.end() - period / 24, leading.end()));
        boolean quiet = last < QUIET * greatest(sinceArrival(leading));
        return Math.max(leading.start(), leading.end() - (quiet ? 0 : period));
    }

    private static double greatest(Signal signal) {
        return Arrays.stream(signal.amplitudes()).max().orElse(0);
    }

    /** A copy from the retarded time 0, before which nothing has come from the source. */
    private static Signal sinceArrival(Signal signal) {
        return signal.between(0, Double.POSITIVE_INFINITY);
    }

    /** Adds the next sphere outwards, unless the mesh has damped the merger's waves on their way to it. */
    public boolean add(Radiation outer) {
        Signal own = outer.psi4().mode(leadingMode);
        if (isDamped(own)) {
            return false;
        }
        double[] times = psi4.times();
        double[] shares = new double[times.length];
        double end = validUntil(own);
        for (int n = 0; n < times.length; n++) {
            // An outer sphere's data end earlier. Its weight fades out before then, so that the mean has no jump.
            double weight = weightOf(outer.sphere()) * Signal.fade(4 * (end - times[n]) / period);
            weights[n] += weight;
            shares[n] = weight / weights[n];
        }
        Resampler resampler = new Resampler(own.times(), times);
        Mode.ALL.parallelStream().forEach(mode -> {
            blend(psi4.mode(mode), outer.psi4().mode(mode), resampler, shares);
            blend(strain.mode(mode), outer.strain().mode(mode), resampler, shares);
        });
        remember(outer);
        return true;
    }

    private boolean isDamped(Signal outer) {
        Leading inner = spheres.get(spheres.size() - 1);
        Optional<Signal.Peak> peak =
                inner.strain().peak().flatMap(merged -> inner.psi4().peak());
        double mass = inner.sphere().mass();
        if (peak.isEmpty()
                || inner.sphere().radius() < FAR * mass
                || outer.end() < peak.get().time() + 5 * mass) {
            return false;
        }
        return greatest(sinceArrival(outer)) < (1 - GREATEST_LOSS) * peak.get().amplitude();
    }

    private static void blend(Signal mean, Signal added, Resampler resampler, double[] shares) {
        double[] real = resampler.apply(added.real());
        double[] imaginary = resampler.apply(added.imaginary());
        for (int n = 0; n < shares.length; n++) {
            mean.real()[n] += shares[n] * (real[n] - mean.real()[n]);
            mean.imaginary()[n] += shares[n] * (imaginary[n] - mean.imaginary()[n]);
        }
    }

    public Waveform psi4() {
        return psi4;
    }

    public Waveform strain() {
        return strain;
    }

    public List<Double> radii() {
        return spheres.stream().map(leading -> leading.sphere().radius()).toList();
    }

    /** The time up to which the strain is reliable. */
    public double validUntil() {
        return spheres.get(0).validUntil();
    }

    /**
     * The peak of r |h₂₂|. Empty before the merger's waves have passed, and if another mode is stronger. Where Ψ₄
     * breaks off near the merger, the strain swings so much in its last cycle that it may seem to have peaked.
     */
    public Optional<Signal.Peak> peak() {
        return leadingMode.equals(Mode.QUADRUPOLE)
                ? sinceArrival(strain.mode(leadingMode)).peak().filter(peak -> peak.time() <= validUntil())
                : Optional.empty();
    }

    /**
     * The largest difference between one sphere's peak amplitude and that of the mean. Empty unless the peak has passed
     * two spheres.
     */
    public OptionalDouble peakSpread() {
        double[] distances = peak().stream()
                .flatMapToDouble(mean -> spheres.stream()
                        .filter(leading -> leading.validUntil() > mean.time())
                        .flatMap(leading -> leading.strain().peak().stream())
                        .mapToDouble(own -> Math.abs(own.amplitude() - mean.amplitude())))
                .toArray();
        return distances.length < 2
                ? OptionalDouble.empty()
                : Arrays.stream(distances).max();
    }

    /** The largest ‖h − mean‖/‖mean‖ of one sphere's leading mode. Empty unless the waves have reached two spheres. */
    public OptionalDouble spread() {
        double[] distances = spheres.stream()
                .map(leading -> leading.strain().between(0, leading.validUntil()))
                .filter(own -> own.size() > 1)
                .mapToDouble(own -> {
                    Signal mean = strain.mode(leadingMode).sampled(own.start(), own.spacing(), own.size());
                    double squared = own.power() - 2 * own.overlap(mean).getReal() + mean.power();
                    return Math.sqrt(Math.max(0, squared) / mean.power());
                })
                .toArray();
        return distances.length < 2
                ? OptionalDouble.empty()
                : Arrays.stream(distances).max();
    }
}
