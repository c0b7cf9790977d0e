package trumpet.physics.holes;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import trumpet.physics.diagnostics.ElementValues;
import trumpet.physics.diagnostics.Interpolation;
import trumpet.scheme.Method;
import trumpet.scheme.Representation;
import trumpet.scheme.mesh.Boundary;
import trumpet.scheme.mesh.Cell;
import trumpet.scheme.mesh.Domain;
import trumpet.scheme.mesh.Location;
import trumpet.scheme.mesh.Mesh;

/** The state near the black holes, interpolated from excerpts: the copies of elements there that the patches sent. */
public final class LocalField {
    private final Method method;
    private final Mesh mesh;
    private final Map<Cell, ElementValues> excerpts = new HashMap<>();
    private final SubcellInterpolation centred;

    public LocalField(Method method, Mesh mesh, List<ElementValues> elements) {
        this.method = method;
        this.mesh = mesh;
        elements.forEach(element -> excerpts.put(element.cell(), element));
        centred = new SubcellInterpolation(
                method, cell -> method.representation(mesh, cell) == Representation.POINTS ? excerpts.get(cell) : null);
    }

    /**
     * The leading rows of the state at a point, which may lie in the mirror image behind a reflecting face. Null if no
     * excerpt holds the point.
     */
    public double @Nullable [] at(double[] point) {
        Domain domain = mesh.domain();
        double[] inside = point.clone();
        int flips = 0;
        for (int face = 0; face < 2 * domain.dimensions(); face++) {
            int axis = face / 2;
            double wall = face % 2 == 0 ? domain.lower()[axis] : domain.upper()[axis];
            boolean beyond = face % 2 == 0 ? point[axis] < wall : point[axis] > wall;
            if (beyond && domain.boundaries().get(face) == Boundary.REFLECTING) {
                inside[axis] = 2 * wall - point[axis];
                flips |= 1 << axis;
            }
        }
        double[] state = domain.contains(inside) ? at(mesh.locate(inside)) : null;
        if (state != null) {
            method.mirror(flips, state, 0, state.length);
        }
        return state;
    }

    private double @Nullable [] at(Location location) {
        ElementValues excerpt = excerpts.get(location.leaf().cell());
        if (excerpt == null) {
            return null;
        }
        double[] state = method.dimensions() == 3 ? centred.at(location) : null;
        return state != null
                ? state
                : Interpolation.value(
                        method,
                        method.representation(mesh, excerpt.cell()),
                        excerpt.values(),
                        excerpt.rows(),
                        location);
    }
}
