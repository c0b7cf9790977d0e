package trumpet.physics.run;

import java.util.List;
import trumpet.physics.holes.Track;
import trumpet.scheme.mesh.Region;

/** A region of a case: fixed in space, or a ball around each puncture. */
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
}
