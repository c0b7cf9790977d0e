package trumpet.ops.validation;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import trumpet.ops.output.Table;

/** The tables of expected values. Each says where it comes from. */
final class References {
    private References() {}

    static Table table(String name) throws IOException {
        try (InputStream in = requireNonNull(References.class.getResourceAsStream("/reference/" + name))) {
            return Table.parse(new String(in.readAllBytes(), StandardCharsets.UTF_8));
        }
    }
}
