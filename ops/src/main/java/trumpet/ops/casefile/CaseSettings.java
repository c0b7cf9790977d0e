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

/** A case as the value of each key, in JSON: what a checkpoint records of it, and what a resume may make of that. */
public final class CaseSettings {
    /** Lists whose entries have series, which would break off if one were taken away. */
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
     * Describes each change from earlier settings to a case, and refuses by key those that a run cannot follow. A key
     * that only one side has passes: it came or went with a release.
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
