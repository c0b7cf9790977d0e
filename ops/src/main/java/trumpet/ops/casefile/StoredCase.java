package trumpet.ops.casefile;

import com.typesafe.config.Config;
import com.typesafe.config.ConfigValueFactory;
import java.nio.file.Path;
import java.util.List;
import trumpet.scheme.SubcellScheme;

/** Reads the case of a run directory as the release that wrote it meant it. */
final class StoredCase {
    /** A run that is older than one of these keys goes on as it began, although a new binary gets them. */
    private static final Config OFF =
            Hocon.parse("constraints.connection-damping = 0, mesh.agglomerate = false", "the stored case");

    private StoredCase() {}

    /**
     * The stored case, with its substitutions resolved. One without {@code mesh.shared-levels} is of format 1, whose
     * release shared no levels and had no fd8: it gets 0 for that key, and fd5 where {@code auto} would now mean fd8.
     */
    static Config read(Path file) {
        Config stored = Hocon.overridden(Hocon.read(file), List.of()).withFallback(OFF);
        Setting root = Setting.checked(stored, CaseFile.KEYS);
        if (stored.hasPath("mesh.shared-levels")) {
            return stored;
        }
        stored = stored.withValue("mesh.shared-levels", ConfigValueFactory.fromAnyRef(0));
        return ModelSection.subcellScheme(root) == SubcellScheme.FD8
                ? stored.withValue(
                        "subcells.scheme", ConfigValueFactory.fromAnyRef(Setting.spelling(SubcellScheme.FD5)))
                : stored;
    }
}
