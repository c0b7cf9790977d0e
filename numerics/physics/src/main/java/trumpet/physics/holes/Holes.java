package trumpet.physics.holes;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import trumpet.physics.Vectors;
import trumpet.physics.data.Puncture;
import trumpet.scheme.mesh.Region;

/** The black holes of a run at one time: their punctures, and the horizons that the last search found. */
public record Holes(List<Track> tracks, List<Horizon> horizons) {
    /** A common horizon is sought once all punctures are this many total masses from their centre. */
    private static final double MERGER_REACH = 0.7;

    public static Holes initial(List<Puncture> punctures) {
        return new Holes(
                punctures.stream()
                        .map(puncture -> new Track(puncture.position(), new double[3]))
                        .toList(),
                List.of());
    }

    public Holes moved(double step, LocalField field) {
        return new Holes(tracks.stream().map(track -> track.after(step, field)).toList(), horizons);
    }

    /** Searches again, starting from the last horizons. A common horizon takes the place of all others. */
    public Holes searched(List<Puncture> punctures, HorizonFinder.Slice slice) {
        if (isMerging(punctures)) {
            double[] centre = centre(punctures);
            Optional<Horizon> common = search(slice, tracks.size() + 1, centre, commonGuess(punctures))
                    .filter(horizon -> horizon.radii()[1] > spread(centre));
            if (common.isPresent()) {
                return new Holes(tracks, List.of(common.get()));
            }
        }
        return new Holes(
                tracks,
                IntStream.range(0, tracks.size())
                        .mapToObj(n -> search(slice, n + 1, tracks.get(n).position(), singleGuess(punctures.get(n))))
                        .flatMap(Optional::stream)
                        .toList());
    }

    private Optional<Horizon> search(HorizonFinder.Slice slice, int number, double[] origin, double guess) {
        return known(number)
                .flatMap(last -> HorizonFinder.fromShape(slice, number, origin, last.shape()))
                .or(() -> HorizonFinder.fromSphere(slice, number, origin, guess));
    }

    private Optional<Horizon> known(int number) {
        return horizons.stream().filter(horizon -> horizon.number() == number).findFirst();
    }

    /** Where the punctures can be after {@code lead} more time. */
    public List<Region.Ball> trackFocus(double lead) {
        return tracks.stream()
                .map(track -> new Region.Ball(track.position(), lead * (0.3 + Vectors.norm(track.velocity()))))
                .toList();
    }

    /** The same for the surfaces that a search passes through. */
    public List<Region.Ball> horizonFocus(List<Puncture> punctures, double lead) {
        List<Region.Ball> balls = new ArrayList<>();
        List<Region.Ball> reach = trackFocus(lead);
        for (int n = 0; n < tracks.size(); n++) {
            balls.add(new Region.Ball(
                    tracks.get(n).position(), reach.get(n).radius() + extent(n + 1, singleGuess(punctures.get(n)))));
        }
        if (isMerging(punctures)) {
            balls.add(
                    new Region.Ball(centre(punctures), 0.3 * lead + extent(tracks.size() + 1, commonGuess(punctures))));
        }
        return balls;
    }

    private double extent(int number, double guess) {
        return 1.25
                * Math.max(
                        guess, known(number).map(horizon -> horizon.radii()[1]).orElse(0.0));
    }

    private static double singleGuess(Puncture puncture) {
        return 0.9 * puncture.mass();
    }

    private double commonGuess(List<Puncture> punctures) {
        return 0.7 * totalMass(punctures) + spread(centre(punctures));
    }

    private boolean isMerging(List<Puncture> punctures) {
        return tracks.size() > 1 && spread(centre(punctures)) < MERGER_REACH * totalMass(punctures);
    }

    private static double totalMass(List<Puncture> punctures) {
        return punctures.stream().mapToDouble(Puncture::mass).sum();
    }

    private double[] centre(List<Puncture> punctures) {
        double[] centre = new double[3];
        for (int n = 0; n < tracks.size(); n++) {
            centre = Vectors.plus(
                    centre,
                    punctures.get(n).mass() / totalMass(punctures),
                    tracks.get(n).position());
        }
        return centre;
    }

    private double spread(double[] centre) {
        return tracks.stream()
                .mapToDouble(track -> Vectors.distance(track.position(), centre))
                .max()
                .orElse(0);
    }
}
