package trumpet.ops.launch;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.management.JMException;
import javax.management.JMRuntimeException;
import javax.management.ObjectName;

/**
 * Keeps the JVM's first JIT compiler, C1, off the vector kernels, so that they go from the interpreter straight to C2.
 * C1 would spend seconds on them, for code that is hardly faster. The directive is added at run time, because the JVM's
 * flag for it prints a line in the output of every command.
 */
final class CompilerDirectives {
    private static final String DIRECTIVES = "[{match: \"trumpet/kernels/*.simd*\", c1: {Exclude: true}}]";
    private static final boolean INSTALLED = add();

    private CompilerDirectives() {}

    /** Says whether this JVM took the directives. One that did not only starts more slowly. */
    static boolean install() {
        return INSTALLED;
    }

    private static boolean add() {
        try {
            Path file = Files.createTempFile("trumpet", ".json");
            try {
                Files.writeString(file, DIRECTIVES);
                Object answer = ManagementFactory.getPlatformMBeanServer()
                        .invoke(
                                new ObjectName("com.sun.management:type=DiagnosticCommand"),
                                "compilerDirectivesAdd",
                                new Object[] {new String[] {"\"" + file + "\""}},
                                new String[] {String[].class.getName()});
                return answer.toString().contains("1 compiler directives added");
            } finally {
                Files.delete(file);
            }
        } catch (IOException | JMException | JMRuntimeException e) {
            return false;
        }
    }
}
