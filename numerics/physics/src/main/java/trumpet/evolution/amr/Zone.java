package trumpet.evolution.amr;

import java.util.List;
import trumpet.physics.holes.Track;
import trumpet.physics.math.Vectors;
import trumpet.scheme.mesh.Region;

/** A region of a case: fixed in space, or placed by the punctures. */
public sealed interface Zone {
    List<Region> regions(List<Track> tracks);

    /** Whether its regions are balls that move with punctures. */
    default boolean moves() {
        return true;
    }

    /** A region that stays where it is. */
    record Fixed(Region region) implements Zone {
        @Override
        public List<Region> regions(List<Track> tracks) {
            return List.of(region);
        }

        @Override
        public boolean moves() {
            return false;
        }
    }

    /** Balls that move with the punctures. */
    record Following(double radius) implements Zone {
        @Override
        public List<Region> regions(List<Track> tracks) {
            return tracks.stream()
                    .<Region>map(track -> new Region.Ball(track.position(), radius))
                    .toList();
        }
    }

    /** A ball that moves with one puncture, counted from zero. */
    record FollowingOne(int puncture, double radius) implements Zone {
        @Override
        public List<Region> regions(List<Track> tracks) {
            return List.of(new Region.Ball(tracks.get(puncture).position(), radius));
        }
    }

    /** A zone that exists only while all punctures are closer to each other than a distance, as near a merger. */
    record WhenClose(double distance, Zone zone) implements Zone {
        @Override
        public List<Region> regions(List<Track> tracks) {
            return separation(tracks) < distance ? zone.regions(tracks) : List.of();
        }

        @Override
        public boolean moves() {
            return zone.moves();
        }

        /** The largest distance between two punctures. */
        static double separation(List<Track> tracks) {
            return tracks.stream()
                    .flatMapToDouble(one ->
                            tracks.stream().mapToDouble(other -> Vectors.distance(one.position(), other.position())))
                    .max()
                    .orElse(0);
        }
    }
}
