package trumpet.kernels;

import java.util.Random;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** Times one call of a generated kernel, which computes one point in each lane. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@Fork(1)
@Warmup(iterations = 4, time = 1)
@Measurement(iterations = 5, time = 500, timeUnit = TimeUnit.MILLISECONDS)
public class KernelBenchmark {
    @Param({"VacuumRhs", "VacuumJumpX", "VacuumAlgebraic", "CoupledRhs", "FluidPrimitives"})
    public String kernel;

    private Frame frame;

    /** Kernels have no branches, so any ordinary numbers will do. */
    @Setup
    public void fill() throws ReflectiveOperationException {
        frame = (Frame)
                Class.forName("trumpet.kernels." + kernel).getConstructor().newInstance();
        Random random = new Random(1);
        for (int at = Lanes.PAD; at < frame.output(0); at++) {
            frame.data()[at] = 1 + random.nextDouble();
        }
        frame.compileVectors();
    }

    @Benchmark
    public double[] run() {
        frame.run();
        return frame.data();
    }
}
