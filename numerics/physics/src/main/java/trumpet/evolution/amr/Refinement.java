package trumpet.evolution.amr;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Where a mesh is refined and has subcells.
 *
 * @param regridEvery the number of coarse steps between regrids
 */
public record Refinement(
        List<Level> levels, List<Zone> subcells, @Nullable Indicator indicator, int regridEvery) {
    public static final Refinement NONE = new Refinement(List.of(), List.of(), null, 1);

    /** A zone in which cells have at least the given level. */
    public record Level(Zone zone, int level) {}

    /** The finest level that the zones or the indicator can ask for. */
    public int finestLevel() {
        return levels.stream().mapToInt(Level::level).reduce(indicator == null ? 0 : indicator.maxLevel(), Math::max);
    }

    public boolean isDynamic() {
        return indicator != null || zones().anyMatch(zone -> !(zone instanceof Zone.Fixed));
    }

    /** The largest distance between the punctures at which a zone appears, or zero if none waits for them. */
    public double closeDistance() {
        return zones().mapToDouble(zone -> zone instanceof Zone.WhenClose close ? close.distance() : 0)
                .max()
                .orElse(0);
    }

    Stream<Zone> zones() {
        return Stream.concat(levels.stream().map(Level::zone), subcells.stream());
    }
}
