package trumpet.kernels;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.management.ThreadMXBean;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import jdk.incubator.vector.DoubleVector;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Vector code must not box, whatever its JVM has run before. This depends on the JIT, so it is opt-in. */
@Tag("long")
class VectorBoxingTest {
    private static final int CALLS = 5000;

    @Test
    void theFirstVectorLoopAllocatesNothing() throws IOException, InterruptedException {
        assertThat(bytesPerCallInANewJvm("first", "-XX:+BackgroundCompilation")).isZero();
    }

    /** A cluster's workers compile their kernels this late. Waiting for each compilation fixes their order. */
    @Test
    void aKernelAllocatesNothingAfterTheVectorApiWasDeoptimised() throws IOException, InterruptedException {
        assertThat(bytesPerCallInANewJvm("late", "-XX:-BackgroundCompilation")).isZero();
    }

    private int bytesPerCallInANewJvm(String when, String compilation) throws IOException, InterruptedException {
        return new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "@" + System.getProperty("trumpet.root") + "/config/jvm.options",
                        "-XX:CompileCommand=exclude,*VectorBoxingTest::deoptimiseTheVectorApi",
                        compilation,
                        "-cp",
                        System.getProperty("java.class.path"),
                        getClass().getName(),
                        when)
                .start()
                .waitFor();
    }

    /** Ends with the bytes that a call allocates as its status. */
    public static void main(String[] arguments) {
        double[] data = new double[Lanes.COUNT];
        Runnable code = () -> VectorOps.simdAdd(0.5, data, 0, data, 0, data.length);
        if (arguments[0].equals("late")) {
            deoptimiseTheVectorApi(data);
            Frame kernel = new VacuumAlgebraic();
            kernel.compileVectors();
            code = kernel::run;
        }
        ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        long before = 0;
        for (int call = -CALLS; call < CALLS; call++) {
            before = call == 0 ? threads.getCurrentThreadAllocatedBytes() : before;
            code.run();
        }
        System.exit((int) Math.min(100, (threads.getCurrentThreadAllocatedBytes() - before) / CALLS));
    }

    /** This stays interpreted, so the API's methods are compiled on their own for sums, and then meet a difference. */
    private static void deoptimiseTheVectorApi(double[] out) {
        DoubleVector zero = DoubleVector.zero(Lanes.S);
        for (int call = 0; call < 40 * CALLS; call++) {
            zero.add(zero).intoArray(out, 0);
        }
        for (int call = 0; call < 40 * CALLS; call++) {
            zero.sub(zero).intoArray(out, 0);
        }
    }
}
