package trumpet.ops.casefile;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import trumpet.physics.Vectors;
import trumpet.physics.data.InitialData;
import trumpet.physics.data.Noise;
import trumpet.physics.data.PlaneWave;
import trumpet.physics.data.Puncture;
import trumpet.physics.data.PunctureData;
import trumpet.scheme.mesh.Domain;

/** Reads the initial data. */
final class DataSection {
    private enum Type {
        PUNCTURES,
        GAUGE_WAVE,
        GAUGE_PULSE,
        LINEAR_WAVE,
        NOISE
    }

    private DataSection() {}

    static InitialData read(Setting data, Domain domain) {
        Type type = data.get("type").choice(Type.class);
        double amplitude = data.get("amplitude").number(x -> Math.abs(x) < 1, "between -1 and 1");
        double wavelength = data.get("wavelength").positive();
        double width = data.get("pulse-width").positive();
        int seed = data.get("seed").integer(0, Integer.MAX_VALUE);
        if (type != Type.PUNCTURES && !data.get("punctures").list().isEmpty()) {
            throw data.get("punctures").error("needs initial-data.type = punctures");
        }
        return switch (type) {
            case PUNCTURES -> punctures(data.get("punctures"), domain);
            case GAUGE_WAVE -> new PlaneWave(PlaneWave.Kind.GAUGE, amplitude, wavelength, width);
            case GAUGE_PULSE -> new PlaneWave(PlaneWave.Kind.GAUGE_PULSE, amplitude, wavelength, width);
            case LINEAR_WAVE -> new PlaneWave(PlaneWave.Kind.LINEAR, amplitude, wavelength, width);
            case NOISE -> new Noise(amplitude, seed);
        };
    }

    private static InitialData punctures(Setting list, Domain domain) {
        if (list.list().isEmpty() || domain.dimensions() < 3) {
            throw list.error(
                    "needs at least one puncture and a three-dimensional mesh, unless initial-data.type is another");
        }
        List<Puncture> punctures = new ArrayList<>();
        for (Setting entry : list.list()) {
            entry.allowOnly(Set.of("mass", "adm-mass", "position", "momentum", "spin"));
            if (entry.find("mass").isPresent() == entry.find("adm-mass").isPresent()) {
                throw entry.error("needs either mass (the bare one) or adm-mass");
            }
            double[] position = entry.get("position").vector(3);
            if (!domain.contains(position)
                    || punctures.stream().anyMatch(other -> Vectors.distance(other.position(), position) < 1e-6)) {
                throw entry.get("position").error("must lie in the domain, and apart from the other punctures");
            }
            Function<String, double[]> optional =
                    key -> entry.find(key).map(vector -> vector.vector(3)).orElse(new double[3]);
            punctures.add(new Puncture(
                    entry.find("mass").orElseGet(() -> entry.get("adm-mass")).positive(),
                    position,
                    optional.apply("momentum"),
                    optional.apply("spin")));
        }
        try {
            return PunctureData.solve(
                    punctures, n -> list.list().get(n).find("adm-mass").isPresent());
        } catch (IllegalArgumentException e) {
            throw list.error(String.valueOf(e.getMessage()));
        }
    }
}
