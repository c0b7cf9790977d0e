package trumpet.physics.holes;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import trumpet.physics.initialdata.Puncture;
import trumpet.physics.math.Vectors;
import trumpet.physics.surfaces.Harmonics;
import trumpet.scheme.mesh.Region;

/** The black holes of a run at one time: their punctures, and the horizons that the last search found. */
public record Holes(List<Track> tracks, List<Horizon> horizons) {
    /** A common horizon is sought once all punctures are within this many total masses of each other. */
    private static final double MERGER_REACH = 1.6;

    public static Holes initial(List<Puncture> punctures) {
        return new Holes(
                punctures.stream()
                        .map(puncture -> new Track(puncture.position(), new double[3]))
                        .toList(),
                List.of());
    }

    /** The punctures at rest at their initial centre of mass. */
    public static Holes merged(List<Puncture> punctures) {
        Track centre = new Track(initial(punctures).centre(punctures), new double[3]);
        return new Holes(Collections.nCopies(punctures.size(), centre), List.of());
    }

    public Holes moved(double step, LocalField field) {
        return new Holes(tracks.stream().map(track -> track.after(step, field)).toList(), horizons);
    }

    /** Searches again, starting from the last horizons. A common horizon takes the place of all others. */
    public Holes searched(List<Puncture> punctures, HorizonFinder.Slice slice) {
        if (isMerging(punctures)) {
            Optional<Horizon> common =
                    search(slice, commonNumber(), centre(punctures), this::isCommon, commonGuess(punctures));
            if (common.isPresent()) {
                return new Holes(tracks, List.of(common.get()));
            }
        }
        List<Horizon> singles = new ArrayList<>();
        for (int n = 0; n < tracks.size(); n++) {
            // The first trial sphere lies outside the horizon. If it fails, as it can near a companion, a smaller one
            // is tried.
            Puncture puncture = punctures.get(n);
            double[] position = tracks.get(n).position();
            Predicate<Horizon> isOwn = horizon -> !isCommon(horizon);
            search(slice, n + 1, position, isOwn, singleGuess(puncture), 0.5 * puncture.mass())
                    .ifPresent(singles::add);
        }
        return new Holes(tracks, List.copyOf(singles));
    }

    /** The number of the common horizon. */
    public int commonNumber() {
        return tracks.size() + 1;
    }

    private boolean isCommon(Horizon horizon) {
        return tracks.size() > 1 && tracks.stream().map(Track::position).allMatch(horizon::encloses);
    }

    /** Starts from the last shape, and then from a sphere of each radius in turn. */
    private Optional<Horizon> search(
            HorizonFinder.Slice slice, int number, double[] origin, Predicate<Horizon> wanted, double... radii) {
        List<double[]> shapes = new ArrayList<>();
        known(number).ifPresent(last -> shapes.add(last.shape()));
        Arrays.stream(radii).mapToObj(Harmonics::sphere).forEach(shapes::add);
        for (double[] shape : shapes) {
            Optional<Horizon> found =
                    HorizonFinder.fromShape(slice, number, origin, shape).filter(wanted);
            if (found.isPresent()) {
                return found;
            }
        }
        return Optional.empty();
    }

    public Optional<Horizon> known(int number) {
        return horizons.stream().filter(horizon -> horizon.number() == number).findFirst();
    }

    /**
     * Balls that will still contain the punctures after the time {@code lead}. Patches send their state inside them.
     */
    public List<Region.Ball> trackRegions(double lead) {
        return tracks.stream()
                .map(track -> new Region.Ball(track.position(), lead * (0.3 + Vectors.norm(track.velocity()))))
                .toList();
    }

    /** Balls that will contain every trial surface of a horizon search after the time {@code lead}. */
    public List<Region.Ball> horizonRegions(List<Puncture> punctures, double lead) {
        List<Region.Ball> balls = new ArrayList<>();
        List<Region.Ball> reach = trackRegions(lead);
        for (int n = 0; n < tracks.size(); n++) {
            balls.add(new Region.Ball(
                    tracks.get(n).position(), reach.get(n).radius() + extent(n + 1, singleGuess(punctures.get(n)))));
        }
        if (isMerging(punctures)) {
            balls.add(new Region.Ball(centre(punctures), 0.3 * lead + extent(commonNumber(), commonGuess(punctures))));
        }
        return balls;
    }

    /**
     * How far a search can reach. A horizon that the last search missed may have grown since, and gets a wider margin.
     */
    private double extent(int number, double guess) {
        return known(number)
                .map(horizon -> 1.4 * Math.max(guess, horizon.radii()[1]))
                .orElse(1.7 * guess);
    }

    /**
     * Roughly the mass of a puncture's hole, and within 15% for one alone. The bare mass will not do: at a spin of 0.9
     * it is a third of the hole's.
     */
    private static double mass(Puncture puncture) {
        return Math.sqrt(puncture.mass() * puncture.mass() + Vectors.norm(puncture.spin()));
    }

    private static double singleGuess(Puncture puncture) {
        return 0.9 * mass(puncture);
    }

    private double commonGuess(List<Puncture> punctures) {
        return 0.7 * totalMass(punctures) + spread(centre(punctures));
    }

    private boolean isMerging(List<Puncture> punctures) {
        return tracks.size() > 1
                && tracks.stream().allMatch(track -> spread(track.position()) < MERGER_REACH * totalMass(punctures));
    }

    private static double totalMass(List<Puncture> punctures) {
        return punctures.stream().mapToDouble(Holes::mass).sum();
    }

    private double[] centre(List<Puncture> punctures) {
        double[] centre = new double[3];
        for (int n = 0; n < tracks.size(); n++) {
            centre = Vectors.plus(
                    centre,
                    mass(punctures.get(n)) / totalMass(punctures),
                    tracks.get(n).position());
        }
        return centre;
    }

    /** The distance from a point to the farthest puncture. */
    private double spread(double[] centre) {
        return tracks.stream()
                .mapToDouble(track -> Vectors.distance(track.position(), centre))
                .max()
                .orElse(0);
    }
}
