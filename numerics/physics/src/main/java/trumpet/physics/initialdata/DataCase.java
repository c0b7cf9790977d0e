package trumpet.physics.initialdata;

import java.util.function.DoublePredicate;
import trumpet.scheme.mesh.Domain;

/**
 * What a case file tells its initial data. The keys that any type may use, from {@code amplitude} on, are explained in
 * case-keys.conf, and are checked here.
 *
 * @param keys the section {@code initial-data}, from which a type reads its own keys
 */
public record DataCase(
        CaseValue keys,
        Domain domain,
        double adiabaticIndex,
        double amplitude,
        double perturbation,
        double wavelength,
        double pulseWidth,
        int seed,
        Gas left,
        Gas right) {
    public static DataCase of(CaseValue keys, Domain domain, double adiabaticIndex) {
        DoublePredicate isShare = x -> Math.abs(x) < 1;
        return new DataCase(
                keys,
                domain,
                adiabaticIndex,
                keys.get("amplitude").number(isShare, "between -1 and 1"),
                keys.get("perturbation").number(isShare, "between -1 and 1"),
                keys.get("wavelength").positive(),
                keys.get("pulse-width").positive(),
                keys.get("seed").integer(0, Integer.MAX_VALUE),
                gas(keys.get("left")),
                gas(keys.get("right")));
    }

    private static Gas gas(CaseValue gas) {
        return Gas.alongX(
                gas.get("rho").positive(),
                gas.get("v").number(v -> Math.abs(v) < 1, "between -1 and 1, the speed of light"),
                gas.get("p").positive());
    }

    /** The value of one of the type's own keys. */
    public CaseValue get(DataType.Key key) {
        return keys.get(key.name());
    }

    /** An error to throw if the case lacks what the type needs, such as "a three-dimensional mesh". */
    public RuntimeException needs(String what) {
        return keys.get("type").error("needs " + what);
    }
}
