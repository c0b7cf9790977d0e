package trumpet.ops.casefile;

import com.typesafe.config.Config;
import com.typesafe.config.ConfigFactory;
import com.typesafe.config.ConfigList;
import com.typesafe.config.ConfigRenderOptions;
import com.typesafe.config.ConfigValue;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * A case as a map from each key to its value in JSON. Checkpoints record it, so that a resume can tell what has
 * changed.
 */
public final class CaseSettings {
    /** Lists that a resume can only add to, since each entry has a time series that would otherwise break off. */
    private static final Set<String> GROWING = Set.of("output.probes", "output.wave-radii");

    private CaseSettings() {}

    public static SortedMap<String, String> of(String caseText) {
        return of(Hocon.overridden(Hocon.parse(caseText, "the case"), List.of()));
    }

    public static SortedMap<String, String> ofStoredCase(Path file) {
        return of(StoredCase.read(file));
    }

    private static SortedMap<String, String> of(Config config) {
        SortedMap<String, String> settings = new TreeMap<>();
        config.entrySet()
                .forEach(entry -> settings.put(entry.getKey(), entry.getValue().render(ConfigRenderOptions.concise())));
        return settings;
    }

    /**
     * Describes each key whose value differs from the earlier settings, and throws for one that a resumed run cannot
     * change. A key that only one side has is ignored, since a release has added or removed it.
     */
    public static List<String> changes(Map<String, String> earlier, CaseFile caseFile) {
        List<String> changes = new ArrayList<>();
        of(caseFile.resolvedText()).forEach((key, now) -> {
            String was = earlier.getOrDefault(key, now);
            if (value(was).equals(value(now))) {
                return;
            }
            if (!CaseFile.mayChange(key)) {
                throw caseFile.error(key, "cannot change in a resumed run; its checkpoint was written with " + was);
            }
            if (GROWING.contains(key) && !((ConfigList) value(now)).containsAll((ConfigList) value(was))) {
                throw caseFile.error(key, "a resumed run can add to these, but must keep " + was);
            }
            changes.add(key + " from " + was + " to " + now);
        });
        return changes;
    }

    private static ConfigValue value(String json) {
        return ConfigFactory.parseString("value = " + json).getValue("value");
    }
}
