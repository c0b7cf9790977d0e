package trumpet.ops.casefile;

import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import trumpet.equations.ShiftCondition;
import trumpet.equations.Slicing;
import trumpet.equations.gauges.Gauges;
import trumpet.kernels.Difference;
import trumpet.physics.ConstraintSettings;
import trumpet.physics.EinsteinEuler;
import trumpet.physics.GaugeSettings;
import trumpet.physics.MatterSettings;
import trumpet.physics.Model;
import trumpet.physics.Vacuum;
import trumpet.physics.initialdata.DataType;
import trumpet.physics.initialdata.InitialData;
import trumpet.scheme.Representation;
import trumpet.scheme.Safeguards;
import trumpet.scheme.SubcellScheme;

/** Reads the equations, and the choices of method that depend on them. */
final class ModelSection {
    private static final double HAMILTONIAN_DAMPING = 0.0125;

    private ModelSection() {}

    private static DataType.Content content(Setting root) {
        return DataSection.type(root).content();
    }

    /**
     * κ of the Hamiltonian damping. The term changes W, and the evolved gradient of W follows only through
     * {@code constraints.damping}. Without that the two would drift apart, so κ must then be 0.
     */
    static double hamiltonianDamping(Setting root) {
        Setting setting = root.get("constraints.hamiltonian-damping");
        boolean possible =
                !content(root).hasMatter() && root.get("constraints.damping").nonNegative() > 0;
        if (setting.is("auto")) {
            boolean holes = content(root) == DataType.Content.BLACK_HOLES;
            return possible && holes && !z4c(root) && subcellScheme(root) == SubcellScheme.FD8
                    ? HAMILTONIAN_DAMPING
                    : 0;
        }
        double strength = setting.number(x -> x >= 0 && x <= 0.1, "from 0 to 0.1");
        if (strength > 0 && !possible) {
            throw setting.error("needs a vacuum, and a constraints.damping above 0");
        }
        return strength;
    }

    private static double connectionDamping(Setting root) {
        Setting setting = root.get("constraints.connection-damping");
        requireVacuum(root, setting, setting.nonNegative() > 0);
        return setting.nonNegative();
    }

    private static boolean z4c(Setting root) {
        Setting setting = root.get("constraints.z4c");
        requireVacuum(root, setting, setting.flag());
        return setting.flag();
    }

    private static void requireVacuum(Setting root, Setting setting, boolean switchedOn) {
        if (switchedOn && hasMatter(root)) {
            throw setting.error("needs a vacuum");
        }
    }

    static double adiabaticIndex(Setting root) {
        return root.get("matter.adiabatic-index").number(x -> x > 1 && x <= 2, "above 1 and at most 2");
    }

    static boolean hasMatter(Setting root) {
        return content(root).hasMatter();
    }

    static Model model(Setting root) {
        Setting gauge = root.get("gauge");
        Vacuum vacuum = new Vacuum(
                new GaugeSettings(
                        gauge.get("slicing").choice(Gauges.SLICINGS, Slicing::name),
                        gauge.get("shift").choice(Gauges.SHIFTS, ShiftCondition::name),
                        gauge.get("advect-shift").flag(),
                        gauge.get("shift-speed").number(v -> v >= 0.3 && v <= 2, "from 0.3 to 2"),
                        gauge.get("eta").nonNegative(),
                        gauge.get("mu").nonNegative(),
                        root.get("constraints.damping").nonNegative()),
                new ConstraintSettings(
                        hamiltonianDamping(root),
                        connectionDamping(root),
                        z4c(root),
                        root.get("constraints.z4c-damping").nonNegative()));
        boolean frozen = root.get("matter.spacetime")
                .choice(Map.of(
                        "frozen",
                        true,
                        "evolved",
                        false,
                        "auto",
                        content(root) != DataType.Content.SELF_GRAVITATING_GAS));
        MatterSettings matter = new MatterSettings(
                adiabaticIndex(root),
                frozen,
                root.get("matter.riemann-solver").choice(MatterSettings.RiemannSolver.class),
                root.get("matter.vacuum-density").number(x -> x >= 1e-60, "of at least 1e-60"));
        return content(root).hasMatter() ? new EinsteinEuler(vacuum, matter) : vacuum;
    }

    static Safeguards safeguards(Setting root, InitialData data) {
        double tolerance = root.get("limiter.tolerance").nonNegative();
        boolean balanced = root.get("matter.well-balanced").flag();
        if (balanced && data.equilibrium().isEmpty()) {
            throw root.get("matter.well-balanced").error("needs initial data with an equilibrium: michel or tov");
        }
        return new Safeguards(
                root.get("limiter.enabled").flag() ? OptionalDouble.of(tolerance) : OptionalDouble.empty(),
                balanced ? data.equilibrium() : Optional.empty());
    }

    static SubcellScheme subcellScheme(Setting root) {
        Setting setting = root.get("subcells.scheme");
        boolean fitsStencil = 2 * root.get("mesh.degree").integer(1, 9) + 1 >= Difference.REACH;
        boolean needsVolumes =
                content(root).hasMatter() || root.get("limiter.enabled").flag();
        SubcellScheme scheme = setting.choice(Map.of(
                "fd8",
                SubcellScheme.FD8,
                "fd5",
                SubcellScheme.FD5,
                "weno3",
                SubcellScheme.WENO3,
                "tvd",
                SubcellScheme.TVD,
                "auto",
                needsVolumes ? SubcellScheme.WENO3 : fitsStencil ? SubcellScheme.FD8 : SubcellScheme.FD5));
        if (needsVolumes && scheme.representation() == Representation.POINTS) {
            throw setting.error("matter and the limiter need finite volumes: weno3 or tvd");
        }
        if (scheme == SubcellScheme.FD8 && !fitsStencil) {
            throw setting.error("fd8 needs a mesh.degree of 2 or more");
        }
        return scheme;
    }
}
