package trumpet.physics.diagnostics;

import java.util.LinkedHashMap;
import java.util.Map;

/** Builds one row of a table, or one JSON object, keeping the order of its entries. */
public final class Row {
    private final Map<String, Object> values = new LinkedHashMap<>();

    public static Row at(double time) {
        return new Row().with("time", time);
    }

    public Row with(String name, Object value) {
        values.put(name, value);
        return this;
    }

    /** Three columns: the prefix with x, y and z. */
    public Row withVector(String prefix, double[] vector) {
        return with(prefix + "x", vector[0]).with(prefix + "y", vector[1]).with(prefix + "z", vector[2]);
    }

    public Row withAll(String prefix, Map<String, Double> more) {
        more.forEach((name, value) -> values.put(prefix + name, value));
        return this;
    }

    public Map<String, Object> build() {
        return values;
    }
}
