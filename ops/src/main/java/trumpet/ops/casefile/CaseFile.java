package trumpet.ops.casefile;

import static java.util.Objects.requireNonNull;

import com.typesafe.config.Config;
import com.typesafe.config.ConfigObject;
import com.typesafe.config.ConfigRenderOptions;
import com.typesafe.config.ConfigValueFactory;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import trumpet.actors.RunPlan;
import trumpet.evolution.Problem;
import trumpet.evolution.SharedLevels;
import trumpet.evolution.Simulation;
import trumpet.evolution.Timing;
import trumpet.evolution.amr.Refinement;
import trumpet.ops.BadInputException;
import trumpet.physics.Model;
import trumpet.physics.initialdata.Binary;
import trumpet.physics.initialdata.InitialData;
import trumpet.scheme.DgStepping;
import trumpet.scheme.Safeguards;
import trumpet.scheme.mesh.Domain;

/** A case that has been read and checked in full. */
public final class CaseFile {
    /**
     * Every key with its comment and default: those of case-keys.conf, and those that types of initial data declare.
     */
    private static final String SCHEMA = DataSection.withKeysOfTypes(resource("case-keys.conf"));

    static final Config KEYS = Hocon.parse(SCHEMA, "case-keys.conf");

    /** The keys, and prefixes of keys, that a resumed run can change. */
    private static final List<String> CHANGEABLE = List.of(
            "time.",
            "checkpoint.",
            "mesh.refine",
            "mesh.agglomerate",
            "mesh.regrid-every",
            "mesh.indicator.",
            "subcells.regions",
            "output.probes",
            "output.wave-radii",
            "output.every",
            "output.cuts",
            "output.strain-cutoff",
            "output.horizons",
            "output.slices",
            "output.volume-every",
            "output.fields");

    /** The keys that have no effect on what a run computes up to its end. */
    private static final List<String> INCIDENTAL = List.of(
            "time.end",
            "time.after-merger",
            "time.wall-limit",
            "time.stall-timeout",
            "checkpoint.wall-every",
            "checkpoint.keep");

    /** The keys that can be {@code auto}, so that two cases can spell the same choice differently. */
    private static final List<String> AUTOMATIC = List.of(
            "constraints.hamiltonian-damping",
            "matter.spacetime",
            "mesh.shared-levels",
            "subcells.scheme",
            "time.order");

    /** No mesh has more, since the indices of its cells are ints. */
    private static final int MOST_LEVELS = 18;

    private final Setting root;
    private final RunPlan plan;
    private final double strainCutoff;

    private CaseFile(Config given) {
        root = Setting.checked(BinarySection.completed(given), KEYS);
        plan = new RunPlan(
                new Simulation(readProblem()),
                root.get("checkpoint.wall-every").duration(),
                root.get("checkpoint.keep").integer(1, 1_000_000),
                root.get("time.wall-limit").duration(),
                root.get("time.stall-timeout").duration());
        strainCutoff = root.get("output.strain-cutoff").nonNegative();
    }

    /** {@code changes} are the KEY=VALUE of {@code --set}. */
    public static CaseFile read(Path file, List<String> changes) {
        return new CaseFile(Hocon.overridden(Hocon.read(file), changes));
    }

    public static CaseFile parse(String text) {
        return new CaseFile(Hocon.overridden(Hocon.parse(text, "the case"), List.of()));
    }

    /** The case that a run directory holds. */
    public static CaseFile stored(Path file) {
        return resumed(file, List.of());
    }

    /** The case of an earlier run, with changes that must be ones that can apply from now on. */
    public static CaseFile resumed(Path file, List<String> changes) {
        Config stored = StoredCase.read(file);
        Config changed = Hocon.overridden(stored, changes);
        Setting before = Setting.checked(stored, KEYS);
        Setting after = Setting.checked(changed, KEYS);
        for (String key :
                new TreeSet<>(changed.entrySet().stream().map(Map.Entry::getKey).toList())) {
            if (!mayChange(key)
                    && !after.get(key).value().equals(before.get(key).value())) {
                throw after.get(key)
                        .error("cannot change in a resumed run; only these can: "
                                + String.join(", ", CHANGEABLE).replace(".,", ".*,"));
            }
        }
        // A user who names an end wants the run to get there.
        if (Hocon.isOverridden(changed, "time.end") && !Hocon.isOverridden(changed, "time.after-merger")) {
            changed = changed.withValue("time.after-merger", ConfigValueFactory.fromAnyRef("never"));
        }
        return new CaseFile(changed);
    }

    static boolean mayChange(String key) {
        return CHANGEABLE.stream().anyMatch(key::startsWith);
    }

    private Problem readProblem() {
        Domain domain = MeshSection.domain(root.get("mesh"));

        int degree = root.get("mesh.degree").integer(1, 9);
        InitialData data = DataSection.read(root, domain, ModelSection.adiabaticIndex(root));
        Safeguards safeguards = ModelSection.safeguards(root, data);
        Refinement refinement =
                MeshSection.refinement(root, domain, data.punctures().size(), ModelSection.hasMatter(root));
        Model model = ModelSection.model(root);
        Problem problem = new Problem(
                model,
                data,
                domain,
                degree,
                ModelSection.subcellScheme(root),
                safeguards,
                refinement,
                timing(root, degree, domain, data, refinement),
                OutputSection.read(root.get("output"), domain, model));
        problem.brokenSymmetry().ifPresent(flips -> {
            String axes = IntStream.range(0, 3)
                    .filter(axis -> (flips >> axis & 1) == 1)
                    .mapToObj(axis -> "xyz".substring(axis, axis + 1))
                    .collect(Collectors.joining(" and "));
            throw root.get("mesh.symmetry")
                    .error("the initial data lacks this symmetry: it changes when mirrored in " + axes);
        });
        return problem;
    }

    static boolean allowsTwoStep(Setting root) {
        return root.get("mesh.degree").integer(1, 9) == 3
                && root.get("mesh.cells").list(1, 3).size() == 3
                && root.get("time.order").is("2")
                && !root.get("limiter.enabled").flag()
                && !ModelSection.hasMatter(root);
    }

    private static DgStepping stepping(Setting root) {
        Setting predictor = root.get("time.predictor");
        boolean twoStep = predictor.choice(Map.of("runge-kutta", false, "two-step", true));
        if (twoStep && !allowsTwoStep(root)) {
            throw predictor.error("two-step needs a vacuum in 3D, mesh.degree = 3, time.order = 2, and no limiter");
        }
        Setting agglomerate = root.get("mesh.agglomerate");
        if (agglomerate.flag() && !twoStep) {
            throw agglomerate.error("needs time.predictor = two-step");
        }
        return agglomerate.flag() ? DgStepping.AGGLOMERATED : twoStep ? DgStepping.TWO_STEP : DgStepping.RUNGE_KUTTA;
    }

    private static Timing timing(Setting root, int degree, Domain domain, InitialData data, Refinement refinement) {
        Setting shared = root.get("mesh.shared-levels");
        Setting order = root.get("time.order");
        int timeOrder = order.is("auto") ? degree + 1 : order.integer(2, degree + 1);
        return new Timing(
                root.get("time.end").nonNegative(),
                root.get("time.after-merger").interval(),
                timeOrder,
                stepping(root),
                root.get("time.safety").number(x -> x > 0 && x <= 1, "above 0 and at most 1"),
                root.get("checkpoint.every").interval(),
                shared.is("auto")
                        ? SharedLevels.choose(domain, degree, data, refinement)
                        : Math.min(sharedLevels(shared), refinement.finestLevel()));
    }

    /** The key may exceed the finest level, since a resumed run can remove levels but cannot change this key. */
    private static int sharedLevels(Setting shared) {
        return shared.integer(0, MOST_LEVELS);
    }

    /** A small case that runs, followed by every key with its meaning and default, commented out. */
    public static String starter() {
        String keys = SCHEMA.lines()
                .skip(2)
                .map(line -> line.replaceFirst("^(\\s*)(?=[\\w.-]+ =)", "$1// "))
                .collect(Collectors.joining("\n", "", "\n"));
        return resource("starter.conf") + keys;
    }

    /** A binary that runs, with the meaning of its keys. */
    public static String binaryStarter() {
        return resource("starter-binary.conf");
    }

    private static String resource(String name) {
        try (InputStream in = requireNonNull(CaseFile.class.getResourceAsStream("/" + name))) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /**
     * Whether a stored run can be reused for this case: it has the same settings, apart from the {@link #incidentals},
     * and does not end later.
     */
    public boolean continues(Path stored) {
        Setting other = Setting.checked(StoredCase.read(stored), KEYS);
        if (!essentials(other).equals(essentials(root))) {
            return false;
        }
        Problem own = problem();
        Timing timing = timing(other, own.degree(), own.domain(), own.data(), own.refinement());
        return timing.end() <= own.timing().end()
                && timing.order() == own.timing().order()
                && timing.sharedLevels() == own.timing().sharedLevels()
                && ModelSection.model(other).equals(own.model())
                && ModelSection.subcellScheme(other) == own.subcellScheme();
    }

    /**
     * The settings without those that do not affect the result, and those that {@link #continues} compares by meaning.
     */
    private static ConfigObject essentials(Setting root) {
        Config config = ((ConfigObject) root.value()).toConfig();
        for (String key : Stream.concat(INCIDENTAL.stream(), AUTOMATIC.stream()).toList()) {
            config = config.withoutPath(key);
        }
        return config.root();
    }

    /** The end and the limits of this case, as KEY=VALUE for {@code --set}. */
    public List<String> incidentals() {
        return INCIDENTAL.stream()
                .map(key -> key + "=" + root.get(key).value().render(ConfigRenderOptions.concise()))
                .toList();
    }

    public RunPlan plan() {
        return plan;
    }

    public Problem problem() {
        return plan.simulation().problem();
    }

    /** The binary, if the case gives one by its physics. */
    public Optional<Binary> binary() {
        return BinarySection.read(root);
    }

    /** The cutoff frequency for integrating Ψ₄, or 0 if it is to be chosen automatically. */
    public double strainCutoff() {
        return strainCutoff;
    }

    /** A complaint about a key, with the place where it was set. */
    public BadInputException error(String key, String complaint) {
        return root.get(key).error(complaint);
    }

    /** The case with every key spelt out, so that a later change of a default cannot alter it. */
    public String resolvedText() {
        return resolved()
                .root()
                .render(ConfigRenderOptions.defaults()
                        .setOriginComments(false)
                        .setComments(false)
                        .setJson(false));
    }

    /** The value of one key of {@link #resolvedText}. */
    public String resolved(String key) {
        return resolved().getValue(key).unwrapped().toString();
    }

    private Config resolved() {
        Setting shared = root.get("mesh.shared-levels");
        return ((ConfigObject) root.value())
                .toConfig()
                .withValue(
                        "subcells.scheme",
                        ConfigValueFactory.fromAnyRef(Setting.spelling(problem().subcellScheme())))
                .withValue(
                        "constraints.hamiltonian-damping",
                        ConfigValueFactory.fromAnyRef(ModelSection.hamiltonianDamping(root)))
                .withValue(
                        "mesh.shared-levels",
                        ConfigValueFactory.fromAnyRef(
                                shared.is("auto") ? problem().timing().sharedLevels() : sharedLevels(shared)));
    }
}
