package trumpet.ops.output;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import trumpet.actors.RunOutput;

/** Sums the CPU time of a run's nodes, which come and go, from their reports. */
final class CpuTime {
    private final Map<String, Double> counted = new HashMap<>();
    private double seconds;

    /** Goes on from a sum that holds these reports. */
    CpuTime(double seconds, List<RunOutput.Vitals> nodes) {
        this.seconds = seconds;
        nodes.forEach(node -> counted.put(node.address(), node.cpuSeconds()));
    }

    void count(List<RunOutput.Vitals> nodes) {
        for (RunOutput.Vitals node : nodes) {
            double gain = node.cpuSeconds() - counted.getOrDefault(node.address(), 0.0);
            // Less than before is a new process at the same address.
            seconds += gain < 0 ? node.cpuSeconds() : gain;
            counted.put(node.address(), node.cpuSeconds());
        }
    }

    double seconds() {
        return seconds;
    }
}
