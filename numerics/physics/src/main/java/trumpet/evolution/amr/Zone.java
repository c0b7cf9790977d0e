package trumpet.evolution.amr;

import java.util.List;
import trumpet.physics.holes.Track;
import trumpet.physics.math.Vectors;
import trumpet.scheme.mesh.Region;

/** A region of a case: fixed in space, or placed by the punctures. */
public sealed interface Zone {
    List<Region> regions(List<Track> tracks);

    /** A region that stays where it is. */
    record Fixed(Region region) implements Zone {
        @Override
        public List<Region> regions(List<Track> tracks) {
            return List.of(region);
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
            boolean close = tracks.stream()
                    .allMatch(one -> tracks.stream()
                            .allMatch(other -> Vectors.distance(one.position(), other.position()) < distance));
            return close ? zone.regions(tracks) : List.of();
        }
    }
}
