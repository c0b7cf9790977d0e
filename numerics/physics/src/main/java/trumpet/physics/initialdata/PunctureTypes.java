package trumpet.physics.initialdata;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntPredicate;
import trumpet.physics.math.Vectors;

/** The two ways in which a case file can ask for {@link PunctureData}. */
public final class PunctureTypes {
    private static final DataType.Key LIST =
            new DataType.Key("punctures", "[]", "The black holes, as a list of punctures.");

    static final DataType PUNCTURES = new DataType(
            "punctures",
            DataType.Content.BLACK_HOLES,
            "Bowen-York black holes, each with its mass, position, momentum and spin.",
            List.of(LIST),
            PunctureTypes::punctures);

    /** Its keys are in case-keys.conf, since they also choose the mesh, the gauge and the final time. */
    public static final DataType BINARY = new DataType(
            "binary",
            DataType.Content.BLACK_HOLES,
            "Two Bowen-York black holes in orbit, from the keys under `binary`.",
            List.of(),
            PunctureTypes::binary);

    private PunctureTypes() {}

    private static PunctureData punctures(DataCase in) {
        CaseValue list = in.get(LIST);
        if (list.list().isEmpty() || in.domain().dimensions() < 3) {
            throw list.error(
                    "needs at least one puncture and a three-dimensional mesh, unless initial-data.type is another");
        }
        List<Puncture> punctures = new ArrayList<>();
        for (CaseValue entry : list.list()) {
            entry.allowOnly(Set.of("mass", "adm-mass", "position", "momentum", "spin"));
            boolean isBare = entry.find("mass").isPresent();
            if (isBare == entry.find("adm-mass").isPresent()) {
                throw entry.error("needs either mass (the bare one) or adm-mass");
            }
            double[] position = entry.get("position").vector(3);
            if (!in.domain().contains(position)
                    || punctures.stream().anyMatch(other -> Vectors.distance(other.position(), position) < 1e-6)) {
                throw entry.get("position").error("must lie in the domain, and apart from the other punctures");
            }
            Function<String, double[]> optional =
                    key -> entry.find(key).map(vector -> vector.vector(3)).orElse(new double[3]);
            punctures.add(new Puncture(
                    entry.get(isBare ? "mass" : "adm-mass").positive(),
                    position,
                    optional.apply("momentum"),
                    optional.apply("spin")));
        }
        return solve(punctures, n -> list.list().get(n).find("adm-mass").isPresent(), list);
    }

    /** In choosing the mesh, the case's reader has checked these keys and put numbers in place of {@code auto}. */
    private static PunctureData binary(DataCase in) {
        CaseValue keys = in.keys().get("binary");
        Binary binary = new Binary(
                keys.get("mass-ratio").number(),
                keys.get("spin1").vector(3),
                keys.get("spin2").vector(3),
                keys.get("separation").number());
        List<Puncture> punctures = binary.punctures(new QuasiCircular(
                keys.get("tangential-momentum").number(),
                keys.get("radial-momentum").number()));
        if (!punctures.stream().map(Puncture::position).allMatch(in.domain()::contains)) {
            throw keys.get("separation").error("puts a hole outside the domain");
        }
        return solve(punctures, n -> true, keys);
    }

    private static PunctureData solve(List<Puncture> punctures, IntPredicate hasTargetMass, CaseValue blamed) {
        try {
            return PunctureData.solve(punctures, hasTargetMass);
        } catch (IllegalArgumentException e) {
            throw blamed.error(String.valueOf(e.getMessage()));
        }
    }
}
