package trumpet.ops.casefile;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.DoublePredicate;
import java.util.function.Function;
import trumpet.physics.initialdata.Binary;
import trumpet.physics.initialdata.FlatFlow;
import trumpet.physics.initialdata.Gas;
import trumpet.physics.initialdata.InitialData;
import trumpet.physics.initialdata.Michel;
import trumpet.physics.initialdata.Noise;
import trumpet.physics.initialdata.PlaneWave;
import trumpet.physics.initialdata.Puncture;
import trumpet.physics.initialdata.PunctureData;
import trumpet.physics.initialdata.TovStar;
import trumpet.physics.math.Vectors;
import trumpet.scheme.mesh.Domain;

/** Reads the initial data. */
final class DataSection {
    /** The kinds of data. Those from {@code RIEMANN} on have matter. */
    enum Type {
        PUNCTURES,
        BINARY,
        GAUGE_WAVE,
        GAUGE_PULSE,
        LINEAR_WAVE,
        NOISE,
        RIEMANN,
        BLAST,
        DENSITY_WAVE,
        MICHEL,
        TOV;

        boolean hasMatter() {
            return compareTo(RIEMANN) >= 0;
        }
    }

    private DataSection() {}

    static InitialData read(Setting root, Domain domain, double gamma) {
        Setting data = root.get("initial-data");
        Type type = data.get("type").choice(Type.class);
        DoublePredicate isShare = x -> Math.abs(x) < 1;
        double amplitude = data.get("amplitude").number(isShare, "between -1 and 1");
        double perturbation = data.get("perturbation").number(isShare, "between -1 and 1");
        double wavelength = data.get("wavelength").positive();
        double width = data.get("pulse-width").positive();
        int seed = data.get("seed").integer(0, Integer.MAX_VALUE);
        Gas left = gas(data.get("left"));
        Gas right = gas(data.get("right"));
        if (type != Type.PUNCTURES && !data.get("punctures").list().isEmpty()) {
            throw data.get("punctures").error("needs initial-data.type = punctures");
        }
        return switch (type) {
            case PUNCTURES -> punctures(data.get("punctures"), domain);
            case BINARY -> binary(root, domain);
            case GAUGE_WAVE -> new PlaneWave(PlaneWave.Kind.GAUGE, amplitude, wavelength, width);
            case GAUGE_PULSE -> new PlaneWave(PlaneWave.Kind.GAUGE_PULSE, amplitude, wavelength, width);
            case LINEAR_WAVE -> new PlaneWave(PlaneWave.Kind.LINEAR, amplitude, wavelength, width);
            case NOISE -> new Noise(amplitude, seed);
            case RIEMANN -> FlatFlow.riemann(left, right, gamma);
            case BLAST -> FlatFlow.blast(left, right, data.get("radius").positive(), gamma);
            case DENSITY_WAVE -> FlatFlow.densityWave(left, amplitude, wavelength, gamma);
            case MICHEL -> michel(data, domain, gamma, perturbation);
            case TOV -> star(data, domain, gamma, perturbation);
        };
    }

    private static Gas gas(Setting gas) {
        return Gas.alongX(
                gas.get("rho").positive(),
                gas.get("v").number(v -> Math.abs(v) < 1, "between -1 and 1, the speed of light"),
                gas.get("p").positive());
    }

    private static InitialData michel(Setting data, Domain domain, double gamma, double perturbation) {
        if (domain.dimensions() != 2
                || domain.lower()[0] <= 0
                || domain.lower()[1] <= 0
                || domain.upper()[1] >= Math.PI) {
            throw data.get("type").error("needs a two-dimensional mesh in r and θ, with r > 0 and 0 < θ < π");
        }
        double least = Michel.leastSonicRadius(gamma);
        return new Michel(
                data.get("sonic-radius").number(r -> r > least, "above " + (float) least + " for this adiabatic index"),
                data.get("sonic-density").positive(),
                gamma,
                perturbation);
    }

    private static InitialData star(Setting data, Domain domain, double gamma, double perturbation) {
        if (domain.dimensions() < 3 || gamma <= 1.2) {
            throw data.get("type").error("needs a three-dimensional mesh, and matter.adiabatic-index above 1.2");
        }
        try {
            return new TovStar(
                    data.get("central-density").positive(),
                    data.get("polytropic-constant").positive(),
                    gamma,
                    perturbation);
        } catch (IllegalArgumentException e) {
            throw data.get("central-density").error(String.valueOf(e.getMessage()));
        }
    }

    private static InitialData binary(Setting root, Domain domain) {
        Binary binary = BinarySection.read(root).orElseThrow();
        List<Puncture> punctures = binary.punctures(BinarySection.momenta(root, binary));
        if (!punctures.stream().map(Puncture::position).allMatch(domain::contains)) {
            throw root.get("initial-data.binary.separation").error("puts a hole outside the domain");
        }
        try {
            return PunctureData.solve(punctures, n -> true);
        } catch (IllegalArgumentException e) {
            throw root.get("initial-data.binary").error(String.valueOf(e.getMessage()));
        }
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
