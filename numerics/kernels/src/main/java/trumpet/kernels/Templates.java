package trumpet.kernels;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.lang.constant.ConstantDescs;
import java.lang.invoke.MethodHandles;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentMap;

/**
 * Loads a copy of a loop's class for each form in which it is used. The copy's strides are then constants, so C2 needs
 * one index where it would need one for each term, and the loop is up to twice as fast. Each form costs a compilation.
 */
final class Templates {
    private static final ConcurrentMap<Record, Object> KNOWN = new ConcurrentHashMap<>();

    private Templates() {}

    /** The copy of a class of this package whose {@link #form} is the given one. */
    static <T> T copy(String template, Record form, Class<T> type) {
        return type.cast(KNOWN.computeIfAbsent(form, key -> define(template, form)));
    }

    private static Object define(String template, Record form) {
        try (InputStream code = requireNonNull(Templates.class.getResourceAsStream(template + ".class"))) {
            return MethodHandles.lookup()
                    .defineHiddenClassWithClassData(code.readAllBytes(), form, true)
                    .lookupClass()
                    .getDeclaredConstructor()
                    .newInstance();
        } catch (IOException | ReflectiveOperationException e) {
            throw new IllegalStateException("Cannot load the loop for " + form, e);
        }
    }

    /** The form of the copy that made the lookup. */
    static <T> T form(MethodHandles.Lookup copy, Class<T> type) {
        try {
            return MethodHandles.classData(copy, ConstantDescs.DEFAULT_NAME, type);
        } catch (IllegalAccessException e) {
            throw new IllegalStateException("A class may read its own data", e);
        }
    }
}
