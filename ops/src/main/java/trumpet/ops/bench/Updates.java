package trumpet.ops.bench;

import com.sun.management.ThreadMXBean;
import java.io.PrintWriter;
import java.lang.management.ManagementFactory;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import trumpet.evolution.SerialEvolution;
import trumpet.kernels.Frame;
import trumpet.ops.casefile.CaseFile;
import trumpet.scheme.Evaluator;

/** Times the update of each kind of element: one thread, whole steps, on meshes of 10 to 100 MB. */
final class Updates {
    /**
     * A kind of element.
     *
     * @param points along each axis
     * @param stencil the points that a derivative combines
     */
    record Kind(String name, CaseFile cube, int points, int stencil) {}

    private Updates() {}

    private static Kind polynomial(String name, int degree, String... settings) {
        return new Kind(
                name, Cube.of(degree, degree <= 3 ? 12 : degree <= 5 ? 8 : 4, settings), degree + 1, degree + 1);
    }

    private static Kind subcells(String scheme, int stencil) {
        String everywhere = "subcells { scheme = " + scheme + ", regions = [{ half-width = 1 }] }";
        return new Kind(scheme + " subcells", Cube.of(3, 4, Cube.VACUUM, everywhere), 7, stencil);
    }

    static List<Kind> kinds() {
        List<Kind> kinds = new ArrayList<>();
        IntStream.rangeClosed(2, 7).forEach(degree -> kinds.add(polynomial("DG, N = " + degree, degree, Cube.VACUUM)));
        kinds.add(polynomial("N = 3, time.order = 2", 3, Cube.VACUUM, "time.order = 2"));
        kinds.add(polynomial("and two-step", 3, Cube.VACUUM, "time { order = 2, predictor = two-step }"));
        kinds.add(subcells("fd8", 8));
        kinds.add(subcells("fd5", 6));
        kinds.add(subcells("weno3", 3));
        kinds.add(polynomial("N = 3, with matter", 3, Cube.STAR));
        kinds.add(polynomial("and with the limiter", 3, Cube.STAR, "limiter { enabled = true, tolerance = 1 }"));
        return kinds;
    }

    static void print(Roofline roofline, Duration duration, PrintWriter out) {
        out.println("element                µs/update  over N = 3  points/s  of roofline  bytes allocated");
        SerialEvolution yardstick = Cube.started(Cube.of(3, 12, Cube.VACUUM));
        kinds().forEach(kind -> out.println(row(kind, yardstick, roofline, duration)));
    }

    private static String row(Kind kind, SerialEvolution yardstick, Roofline roofline, Duration duration) {
        SerialEvolution loop = Cube.started(kind.cube());
        double[] steps = Stopwatch.inTurn(duration, List.of(loop::step, yardstick::step));
        double elements = (double) loop.elements().count();
        double seconds = steps[0] / elements;
        ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        double flops = -flopsSoFar(kind, loop.evaluator());
        long allocated = -threads.getCurrentThreadAllocatedBytes();
        loop.step();
        allocated += threads.getCurrentThreadAllocatedBytes();
        flops += flopsSoFar(kind, loop.evaluator());
        double points = Math.pow(kind.points(), 3);
        // The least traffic is to read and to write the state.
        double bytes = 2 * Double.BYTES * points * kind.cube().problem().model().width();
        return String.format(
                Locale.ROOT,
                "%-22s %9.0f  %10.2f  %8.2g  %10.0f%%  %15.0f",
                kind.name(),
                1e6 * seconds,
                seconds * (double) yardstick.elements().count() / steps[1],
                points / seconds,
                100 * roofline.seconds(flops / elements, bytes) / seconds,
                (double) allocated / elements);
    }

    /** Those of the equations and of the derivatives. Traces, reconstruction and sums of stages are left out. */
    private static double flopsSoFar(Kind kind, Evaluator evaluator) {
        Frame rhs = evaluator.rhs();
        double derivatives = 2.0 * kind.stencil() * 3 * rhs.outputs() * (double) rhs.points();
        Stream<Frame> jumps = IntStream.range(0, 3)
                .boxed()
                .flatMap(axis -> Stream.of(evaluator.jump(axis, false), evaluator.jump(axis, true)));
        return derivatives
                + Stream.concat(Stream.of(rhs, evaluator.algebraic()), jumps)
                        .mapToDouble(frame -> (double) frame.flops() * (double) frame.points())
                        .sum();
    }
}
