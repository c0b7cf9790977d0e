package trumpet.ops;

import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Option;

/** The {@code --set} option. */
final class Changes {
    @Option(names = "--set", paramLabel = "KEY=VALUE", description = "Override a key of the case. May be repeated.")
    private List<String> values = new ArrayList<>();

    List<String> values() {
        return values;
    }
}
