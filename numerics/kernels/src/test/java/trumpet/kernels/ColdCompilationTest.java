package trumpet.kernels;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.management.ThreadMXBean;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** A short loop that is the first vector code of its JVM must not box. This depends on the JIT, so it is opt-in. */
@Tag("long")
class ColdCompilationTest {
    private static final int CALLS = 5000;

    /** Ends with the bytes that a call allocates as its status. */
    public static void main(String[] arguments) {
        ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        double[] data = new double[Lanes.COUNT];
        long before = 0;
        for (int call = -CALLS; call < CALLS; call++) {
            before = call == 0 ? threads.getCurrentThreadAllocatedBytes() : before;
            VectorOps.simdAdd(0.5, data, 0, data, 0, data.length);
        }
        System.exit((int) Math.min(100, (threads.getCurrentThreadAllocatedBytes() - before) / CALLS));
    }

    @Test
    void theFirstVectorLoopAllocatesNothing() throws IOException, InterruptedException {
        Process jvm = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "@" + System.getProperty("trumpet.root") + "/config/jvm.options",
                        "-cp",
                        System.getProperty("java.class.path"),
                        getClass().getName())
                .start();
        assertThat(jvm.waitFor()).isZero();
    }
}
