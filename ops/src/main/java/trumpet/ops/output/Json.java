package trumpet.ops.output;

import com.google.gson.FieldNamingPolicy;
import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonNull;
import com.google.gson.JsonParseException;
import com.google.gson.JsonPrimitive;
import com.google.gson.JsonSerializer;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;

/** JSON files. Numbers that are not finite become null, which JSON has no other way to say. */
public final class Json {
    private static final Gson COMPACT = new GsonBuilder()
            .setFieldNamingPolicy(FieldNamingPolicy.LOWER_CASE_WITH_UNDERSCORES)
            .serializeNulls()
            .disableHtmlEscaping()
            .registerTypeAdapter(Double.class, (JsonSerializer<Double>)
                    (value, type, context) -> Double.isFinite(value) ? new JsonPrimitive(value) : JsonNull.INSTANCE)
            .create();

    private static final Gson GSON = COMPACT.newBuilder().setPrettyPrinting().create();

    private Json() {}

    public static byte[] compact(Object value) {
        return COMPACT.toJson(value).getBytes(StandardCharsets.UTF_8);
    }

    public static byte[] bytes(Object value) {
        return (GSON.toJson(value) + "\n").getBytes(StandardCharsets.UTF_8);
    }

    /** Empty if the file is missing or unreadable. */
    public static <T> Optional<T> read(Path file, Class<T> type) {
        try {
            return Optional.ofNullable(GSON.fromJson(Files.readString(file), type));
        } catch (IOException | JsonParseException e) {
            return Optional.empty();
        }
    }
}
