package trumpet.ops.casefile;

import com.typesafe.config.Config;
import com.typesafe.config.ConfigFactory;
import com.typesafe.config.ConfigRenderOptions;
import com.typesafe.config.ConfigValueFactory;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import trumpet.physics.initialdata.Binary;
import trumpet.physics.initialdata.PunctureTypes;
import trumpet.physics.initialdata.QuasiCircular;
import trumpet.physics.math.Vectors;
import trumpet.scheme.mesh.Region;

/** Reads a binary that is given by its physics, and chooses every key that the user has left open. */
final class BinarySection {
    private static final String KEY = "initial-data.binary";
    private static final double LARGEST_SPIN = 0.9;

    /**
     * How long a run goes on after the merger, beyond the radius of its last sphere. The waves arrive about 10 late,
     * and then fall by a factor of 300.
     */
    private static final double RINGDOWN = 80;

    private BinarySection() {}

    /** The binary, if the case is of that type. */
    static Optional<Binary> read(Setting root) {
        if (!DataSection.type(root).equals(PunctureTypes.BINARY)) {
            Setting defaults = Setting.checked(ConfigFactory.empty(), CaseFile.KEYS);
            for (String key : List.of(KEY, "mesh.resolution")) {
                if (!root.get(key).value().equals(defaults.get(key).value())) {
                    throw root.get(key).error("needs initial-data.type = binary");
                }
            }
            return Optional.empty();
        }
        Setting binary = root.get(KEY);
        return Optional.of(new Binary(
                binary.get("mass-ratio").number(q -> q >= 1 && q <= 8, "from 1 to 8, with hole 1 the heavier"),
                spin(binary.get("spin1")),
                spin(binary.get("spin2")),
                binary.get("separation").number(d -> d >= 2 && d <= 100, "from 2 to 100")));
    }

    private static double[] spin(Setting setting) {
        double[] spin = setting.vector(3);
        if (Vectors.norm(spin) > LARGEST_SPIN * (1 + 1e-12)) {
            throw setting.error("its length is " + (float) Vectors.norm(spin) + ", but can be at most " + LARGEST_SPIN);
        }
        return spin;
    }

    static QuasiCircular momenta(Setting root, Binary binary) {
        Setting tangential = root.get(KEY + ".tangential-momentum");
        Setting radial = root.get(KEY + ".radial-momentum");
        if (!tangential.is("auto") && !radial.is("auto")) {
            return new QuasiCircular(tangential.nonNegative(), radial.number());
        }
        QuasiCircular circular = binary.momenta();
        if (!(circular.tangential() > 0 && circular.radial() > 0 && circular.radial() < circular.tangential())) {
            throw root.get(KEY + ".separation")
                    .error("is too small for post-Newtonian momenta; give tangential-momentum and radial-momentum");
        }
        return new QuasiCircular(
                tangential.is("auto") ? circular.tangential() : tangential.nonNegative(),
                radial.is("auto") ? circular.radial() : radial.number());
    }

    /** The user's keys over those chosen for a binary. Any other case stays as it is. */
    static Config completed(Config given) {
        Setting root = Setting.checked(given, CaseFile.KEYS);
        return read(root).map(binary -> completed(given, root, binary)).orElse(given);
    }

    private static Config completed(Config given, Setting root, Binary binary) {
        QuasiCircular momenta = momenta(root, binary);
        Map<String, Object> chosen = new TreeMap<>();
        // The spheres must lie beyond the near zone of the first waves, ωr > 1.5, but their cost grows as r³.
        double outermost = Math.rint(Math.max(40, 1.25 * StrictMath.pow(binary.separation(), 1.5)));
        List<Double> radii = given.hasPath("output.wave-radii")
                ? root.get("output.wave-radii").list().stream()
                        .map(Setting::positive)
                        .toList()
                : List.of(Math.rint(0.7 * outermost), Math.rint(0.85 * outermost), outermost);
        double lastSphere = radii.stream().mapToDouble(radius -> radius).max().orElse(0);
        double afterMerger = lastSphere + RINGDOWN;
        // The merger may come 8% + 50 later than expected.
        double late = 1.08 * binary.inspiral().time();
        // What the boundary reflects then reaches no sphere while the ringdown is strong.
        BinaryMesh mesh = new BinaryMesh(given, root, binary, Math.max(100, (late + afterMerger + lastSphere) / 2));
        Region.Box box = mesh.box();
        double room = Math.min(
                -Arrays.stream(box.from()).max().orElseThrow(),
                Arrays.stream(box.to()).min().orElseThrow());
        radii = radii.stream().filter(radius -> radius < room).toList();
        chosen.putAll(
                mesh.keys(radii.stream().mapToDouble(radius -> radius).max().orElse(0)));
        chosen.put("mesh.symmetry", Setting.spelling(binary.symmetry()));
        chosen.put("mesh.regrid-every", 3);
        // One over the lighter mass. With half of that, holes in orbit gain mass; with more, their spins drift sooner.
        chosen.put("constraints.damping", Math.rint(10 / binary.mass(1)) / 10);
        if (!given.hasPath("time.end")) {
            chosen.put("time.end", 10 * Math.ceil((late + 50 + afterMerger) / 10));
            chosen.put("time.after-merger", afterMerger);
        }
        chosen.put("time.order", 2);
        chosen.put("time.safety", 0.95);
        chosen.put("output.every", 4);
        chosen.put("output.wave-radii", radii);
        // With no gauge wave faster than light, steps are 1.4 times as long as in the usual gauge.
        chosen.put("gauge.slicing", "slow-one-plus-log");
        chosen.put("gauge.shift-speed", 0.6);
        chosen.put("gauge.shift", "wide-gamma-driver");
        chosen.put("gauge.eta", 0.36);
        chosen.put("constraints.connection-damping", Math.rint(7 / binary.mass(1)));
        if (CaseFile.allowsTwoStep(Setting.checked(given.withFallback(parsed(chosen)), CaseFile.KEYS))) {
            chosen.put("time.predictor", "two-step");
            chosen.put(
                    "mesh.agglomerate",
                    !given.hasPath("time.predictor")
                            || root.get("time.predictor").is("two-step"));
        }
        return given.withFallback(parsed(chosen))
                .withValue(KEY + ".tangential-momentum", ConfigValueFactory.fromAnyRef(momenta.tangential()))
                .withValue(KEY + ".radial-momentum", ConfigValueFactory.fromAnyRef(momenta.radial()));
    }

    /** Through text, so that numbers are spelt as they will be when the stored case is read. */
    private static Config parsed(Map<String, Object> chosen) {
        String text = ConfigFactory.parseMap(chosen).root().render(ConfigRenderOptions.concise());
        return Hocon.parse(text, "chosen for the binary");
    }
}
