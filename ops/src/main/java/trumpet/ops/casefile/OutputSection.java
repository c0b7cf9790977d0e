package trumpet.ops.casefile;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import trumpet.ops.output.WaveFiles;
import trumpet.physics.Model;
import trumpet.physics.diagnostics.OutputSettings;
import trumpet.physics.math.Vectors;
import trumpet.scheme.mesh.Domain;

/** Reads what a run measures. */
final class OutputSection {
    private OutputSection() {}

    static OutputSettings read(Setting output, Domain domain, Model model) {
        List<double[]> probes = output.get("probes").list().stream()
                .map(probe -> point(probe, domain))
                .toList();
        List<OutputSettings.Cut> cuts = output.get("cuts").list().stream()
                .map(cut -> new OutputSettings.Cut(
                        point(cut.allowOnly(Set.of("from", "to", "points")).get("from"), domain),
                        point(cut.get("to"), domain),
                        cut.find("points")
                                .map(points -> points.integer(2, 100_000))
                                .orElse(201)))
                .toList();
        double[] center = output.get("wave-center").vector(3);
        List<Double> radii = output.get("wave-radii").list().stream()
                .map(radius -> radius(radius, center, domain))
                .toList();
        if (radii.stream().map(WaveFiles::label).distinct().count() < radii.size()) {
            throw output.get("wave-radii").error("must differ within two decimals, which name their files");
        }
        return new OutputSettings(
                output.get("every").positive(),
                probes,
                cuts,
                radii,
                center,
                output.get("horizons").flag(),
                output.get("constraint-lapse-floor").nonNegative(),
                pictures(output, model));
    }

    private static OutputSettings.Pictures pictures(Setting output, Model model) {
        Set<String> known = model.newQuantities().keySet();
        List<String> fields = new ArrayList<>();
        for (Setting field : output.get("fields").list()) {
            if (!known.contains(field.text())) {
                throw field.error("unknown variable " + field.text() + "; the nearest valid one is "
                        + Spelling.nearest(field.text(), known));
            }
            fields.add(field.text());
        }
        List<String> usual = model.hasMatter() ? List.of("rho", "p", "v_x", "alpha") : List.of("alpha", "psi", "K");
        return new OutputSettings.Pictures(
                fields.isEmpty() ? usual : fields.stream().distinct().toList(),
                output.get("slices").flag(),
                output.get("volume-every").interval());
    }

    private static double[] point(Setting setting, Domain domain) {
        double[] point = setting.vector(domain.dimensions());
        if (!domain.contains(point)) {
            throw setting.error("lies outside the domain");
        }
        return point;
    }

    private static double radius(Setting setting, double[] center, Domain domain) {
        double radius = setting.positive();
        double[] corner = {radius, radius, radius};
        if (domain.dimensions() < 3
                || !domain.contains(Vectors.plus(center, 1, corner))
                || !domain.contains(Vectors.plus(center, -1, corner))) {
            throw setting.error("the sphere must lie inside a three-dimensional domain");
        }
        return radius;
    }
}
