package trumpet.ops.output;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import trumpet.physics.diagnostics.Row;
import trumpet.physics.initialdata.InitialData;
import trumpet.physics.initialdata.PunctureData;
import trumpet.physics.initialdata.RelativeMotion;
import trumpet.physics.orbit.Eccentricity;
import trumpet.physics.orbit.Eccentricity.Momenta;
import trumpet.physics.orbit.Orbit;

/** The fields of summary.json that describe the orbit of a binary. What the run is too short for is null. */
final class OrbitSummary {
    private OrbitSummary() {}

    static void add(Path directory, InitialData data, Row summary) throws IOException {
        if (!(data instanceof PunctureData binary) || binary.punctures().size() != 2) {
            return;
        }
        BinaryFiles files = new BinaryFiles(directory);
        double mass = binary.admMassOf(0) + binary.admMassOf(1);
        Optional<Orbit> orbit = files.orbit(mass);
        summary.with("orbits", orbit.map(Orbit::orbits).orElse(0.0))
                .with("merger_time", files.mergerTime().orElse(Double.NaN));
        Optional<Eccentricity> eccentricity = orbit.flatMap(known -> Eccentricity.of(known, mass));
        summary.with("eccentricity", eccentricity.map(Eccentricity::value).orElse(Double.NaN));
        eccentricity.ifPresent(found -> summary.with("eccentricity_error", found.error())
                .with("lower_eccentricity", describe(found.corrected(initialMomenta(binary)))));
    }

    private static Momenta initialMomenta(PunctureData binary) {
        RelativeMotion motion =
                RelativeMotion.of(binary.punctures().get(0), binary.punctures().get(1));
        return new Momenta(motion.tangentialMomentum(), motion.radialMomentum());
    }

    private static Map<String, Object> describe(Momenta momenta) {
        return new Row()
                .with("tangential_momentum", momenta.tangential())
                .with("radial_momentum", momenta.radial())
                .with(
                        "paste",
                        String.format(
                                Locale.ROOT,
                                "initial-data.binary { tangential-momentum = %.8f, radial-momentum = %.8f }",
                                momenta.tangential(),
                                momenta.radial()))
                .build();
    }
}
