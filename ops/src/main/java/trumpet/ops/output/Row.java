package trumpet.ops.output;

import java.util.LinkedHashMap;
import java.util.Map;

/** Builds one row of a table, or one JSON object, keeping the order of its entries. */
final class Row {
    private final Map<String, Object> values = new LinkedHashMap<>();

    static Row at(double time) {
        return new Row().with("time", time);
    }

    Row with(String name, Object value) {
        values.put(name, value);
        return this;
    }

    /** Three columns: the prefix with x, y and z. */
    Row withVector(String prefix, double[] vector) {
        return with(prefix + "x", vector[0]).with(prefix + "y", vector[1]).with(prefix + "z", vector[2]);
    }

    Row withAll(String prefix, Map<String, Double> more) {
        more.forEach((name, value) -> values.put(prefix + name, value));
        return this;
    }

    Map<String, Object> build() {
        return values;
    }
}
