package trumpet.physics;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import trumpet.equations.Field;
import trumpet.equations.Variable;
import trumpet.equations.gauges.FrozenShift;
import trumpet.equations.gauges.GammaDriver;
import trumpet.equations.gauges.HarmonicSlicing;
import trumpet.equations.gauges.OnePlusLog;
import trumpet.kernels.Frame;

/** A point of exact-rates.json, translated from the paper's variables to the stored ones by the chain rule. */
record ExactPoint(JsonObject json) {
    static List<ExactPoint> of(String spacetime) {
        Reader reader = new InputStreamReader(
                ExactPoint.class.getResourceAsStream("/exact-rates.json"), StandardCharsets.UTF_8);
        return JsonParser.parseReader(reader).getAsJsonArray().asList().stream()
                .map(JsonElement::getAsJsonObject)
                .filter(point -> point.get("spacetime").getAsString().equals(spacetime))
                .map(ExactPoint::new)
                .toList();
    }

    GaugeSettings gauge() {
        JsonObject gauge = json.getAsJsonObject("gauge");
        boolean harmonic = gauge.get("slicing").getAsString().equals("harmonic");
        return new GaugeSettings(
                harmonic ? new HarmonicSlicing() : new OnePlusLog(),
                gauge.get("s").getAsInt() == 1 ? new GammaDriver() : new FrozenShift(),
                gauge.get("b").getAsInt() == 1,
                1,
                gauge.get("eta").getAsDouble(),
                gauge.get("mu").getAsDouble(),
                1);
    }

    /** The same state with K₀ = 0. Its rates of the lapse no longer hold. */
    ExactPoint withoutInitialTrace() {
        JsonObject copy = json.deepCopy();
        copy.getAsJsonObject("state").addProperty("K0", 0);
        copy.getAsJsonObject("gradient")
                .asMap()
                .values()
                .forEach(axis -> axis.getAsJsonObject().addProperty("K0", 0));
        return new ExactPoint(copy);
    }

    double value(String name) {
        return json.getAsJsonObject("state").get(name).getAsDouble();
    }

    double[] state() {
        return Variable.ALL.stream()
                .mapToDouble(variable -> switch (variable.field()) {
                    case LAPSE -> Math.exp(value("ln_alpha"));
                    case CONFORMAL_FACTOR -> Math.exp(-2 * value("phi"));
                    case LAPSE_GRADIENT -> Math.exp(value("ln_alpha")) * value(paperName(variable));
                    case CONFORMAL_GRADIENT -> -2 * Math.exp(-2 * value("phi")) * value(paperName(variable));
                    default -> value(variable.name());
                })
                .toArray();
    }

    double[] rhs() {
        return derivative(json.getAsJsonObject("rate"));
    }

    /** Puts the state and its derivatives into lane 0, and runs the frame. */
    double[] evaluate(Frame frame) {
        int rows = frame.inputs() / 4;
        frame.load(0, 0, Field.VARIABLES, state(), 0);
        for (int axis = 0; axis < 3; axis++) {
            frame.load(
                    0,
                    (axis + 1) * rows,
                    Field.VARIABLES,
                    derivative(json.getAsJsonObject("gradient").getAsJsonObject("xyz".substring(axis, axis + 1))),
                    0);
        }
        frame.run();
        return IntStream.range(0, frame.outputs())
                .mapToDouble(row -> frame.result(0, row))
                .toArray();
    }

    private static String paperName(Variable variable) {
        return variable.name().replace("dalpha", "A").replace("dW", "P");
    }

    double[] derivative(JsonObject paper) {
        ToDoubleFunction<String> d = name -> paper.get(name).getAsDouble();
        double lapse = state()[Field.LAPSE.row()];
        double w = state()[Field.CONFORMAL_FACTOR.row()];
        return Variable.ALL.stream()
                .mapToDouble(variable -> switch (variable.field()) {
                    case LAPSE -> lapse * d.applyAsDouble("ln_alpha");
                    case CONFORMAL_FACTOR -> -2 * w * d.applyAsDouble("phi");
                    case LAPSE_GRADIENT ->
                        lapse
                                * (d.applyAsDouble(paperName(variable))
                                        + value(paperName(variable)) * d.applyAsDouble("ln_alpha"));
                    case CONFORMAL_GRADIENT ->
                        -2
                                * w
                                * (d.applyAsDouble(paperName(variable))
                                        - 2 * value(paperName(variable)) * d.applyAsDouble("phi"));
                    default -> d.applyAsDouble(variable.name());
                })
                .toArray();
    }
}
