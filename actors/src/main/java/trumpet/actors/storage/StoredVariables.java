package trumpet.actors.storage;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.IntStream;
import trumpet.proto.Stored;
import trumpet.scheme.EquationSystem;

/** Finds the variables of a system by name among those of a checkpoint. */
public final class StoredVariables {
    private StoredVariables() {}

    public static List<String> namesOf(EquationSystem system) {
        return IntStream.range(0, system.rows()).mapToObj(system::name).toList();
    }

    /** For each of the wanted variables, its row in the checkpoint. It throws if one is missing. */
    public static List<Integer> rowsOf(List<String> wanted, Stored.Manifest manifest) throws IOException {
        List<String> stored = manifest.getVariablesCount() > 0 ? manifest.getVariablesList() : ofFormatOne();
        List<String> missing =
                wanted.stream().filter(name -> !stored.contains(name)).toList();
        if (!missing.isEmpty()) {
            throw new IOException("the checkpoint lacks the variables " + String.join(", ", missing));
        }
        return wanted.stream().map(stored::indexOf).toList();
    }

    /** Checkpoints of format 1 do not name their variables. They have these, or in vacuum the first 58 of them. */
    private static List<String> ofFormatOne() throws IOException {
        try (InputStream in = requireNonNull(StoredVariables.class.getResourceAsStream("/format-1-variables.txt"))) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8).lines().toList();
        }
    }
}
