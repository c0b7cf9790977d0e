package trumpet.kernels;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.lang.constant.ConstantDescs;
import java.lang.invoke.MethodHandles;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentMap;

/**
 * Specialises a loop for its sizes and strides, which are called its form, much as a C++ template would. The loop's
 * class is loaded once more for each form, and that copy holds the form in constants. The JIT then needs one index in
 * place of one for each term, and the loop is up to twice as fast. Each form costs a compilation.
 */
final class Templates {
    private record Copy(String template, Record form) {}

    private static final ConcurrentMap<Copy, Object> KNOWN = new ConcurrentHashMap<>();

    private Templates() {}

    /** An instance of the named class of this package, from the copy that is specialised for the form. */
    static <T> T copy(String template, Record form, Class<T> type) {
        return type.cast(KNOWN.computeIfAbsent(new Copy(template, form), key -> define(template, form)));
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

    /** For a template's static initialiser: the form for which its copy of the class was loaded. */
    static <T> T form(MethodHandles.Lookup copy, Class<T> type) {
        try {
            return MethodHandles.classData(copy, ConstantDescs.DEFAULT_NAME, type);
        } catch (IllegalAccessException e) {
            throw new IllegalStateException("A class may read its own data", e);
        }
    }
}
