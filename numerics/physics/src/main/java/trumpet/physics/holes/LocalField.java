package trumpet.physics.holes;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import trumpet.physics.diagnostics.Excerpt;
import trumpet.physics.diagnostics.Interpolation;
import trumpet.physics.diagnostics.Observation;
import trumpet.scheme.Method;
import trumpet.scheme.mesh.Cell;
import trumpet.scheme.mesh.Location;
import trumpet.scheme.mesh.Mesh;

/** The state near the black holes, pieced together from the excerpts that patches sent. */
public final class LocalField {
    private final Method method;
    private final Mesh mesh;
    private final Map<Cell, Excerpt> excerpts = new HashMap<>();

    public LocalField(Method method, Mesh mesh, List<Observation> observations) {
        this.method = method;
        this.mesh = mesh;
        observations.forEach(
                observation -> observation.excerpts().forEach(excerpt -> excerpts.put(excerpt.cell(), excerpt)));
    }

    /** The leading rows of the state at a point; null if no excerpt holds the point. */
    public double @Nullable [] at(double[] point) {
        if (!mesh.domain().contains(point)) {
            return null;
        }
        Location location = mesh.locate(point);
        Excerpt excerpt = excerpts.get(location.leaf().cell());
        if (excerpt == null) {
            return null;
        }
        return Interpolation.value(
                method, method.representation(mesh, excerpt.cell()), excerpt.values(), excerpt.rows(), location);
    }
}
