package trumpet.physics.diagnostics;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import trumpet.scheme.mesh.Location;
import trumpet.scheme.mesh.Mesh;
import trumpet.scheme.mesh.Patch;

/** A numbered list of points, sorted by the patch that holds each. */
public final class SamplePoints {
    /** A point, and the index among its patch's cells of the element that holds it. */
    public record SamplePoint(int point, int element, Location location) {}

    private final Map<Integer, List<SamplePoint>> byPatch = new HashMap<>();

    public SamplePoints(Mesh mesh, List<double[]> points) {
        for (int point = 0; point < points.size(); point++) {
            Location location = mesh.locate(points.get(point));
            Patch patch = mesh.patches().get(mesh.patchOf(location.leaf().cell()));
            SamplePoint station =
                    new SamplePoint(point, patch.cells().indexOf(location.leaf().cell()), location);
            byPatch.computeIfAbsent(patch.id(), id -> new ArrayList<>()).add(station);
        }
    }

    public List<SamplePoint> in(int patch) {
        return byPatch.getOrDefault(patch, List.of());
    }
}
