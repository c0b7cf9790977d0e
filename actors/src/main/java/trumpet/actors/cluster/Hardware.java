package trumpet.actors.cluster;

import com.sun.management.HotSpotDiagnosticMXBean;
import com.sun.management.OperatingSystemMXBean;
import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import trumpet.actors.transport.Transport;
import trumpet.proto.Wire;

/** What the nodes' machines have, and the ways in which that will make a run slow or short of memory. */
public final class Hardware {
    private Hardware() {}

    public static Wire.Hardware here() {
        HotSpotDiagnosticMXBean jvm = ManagementFactory.getPlatformMXBean(HotSpotDiagnosticMXBean.class);
        return Wire.Hardware.newBuilder()
                .setMemoryBytes(ManagementFactory.getPlatformMXBean(OperatingSystemMXBean.class)
                        .getTotalMemorySize())
                .setCores(Runtime.getRuntime().availableProcessors())
                .setFma(jvm == null
                        || Boolean.parseBoolean(jvm.getVMOption("UseFMA").getValue()))
                .build();
    }

    public static List<String> warnings(List<Wire.Hello> nodes) {
        List<String> warnings = new ArrayList<>();
        byMachine(nodes).forEach((machine, sharing) -> {
            if (sharing.stream().anyMatch(node -> !node.getHardware().getFma())) {
                warnings.add("warning: the processor of " + machine + " has no fused multiply-add (FMA), so the run"
                        + " will be hundreds of times slower; a virtual machine needs the host's processor type");
            }
            Wire.Hardware has = sharing.get(0).getHardware();
            int threads = sharing.stream().mapToInt(Wire.Hello::getThreads).sum();
            if (sharing.size() > 1
                    && (heaps(sharing) > has.getMemoryBytes() || threads > Math.max(has.getCores(), sharing.size()))) {
                warnings.add(String.format(
                        Locale.ROOT,
                        "warning: %d nodes on %s take %d threads for its %d cores, and may take %.0f%% of its memory;"
                                + " to share them, start each with TRUMPET_NODES_PER_HOST=%1$d",
                        sharing.size(),
                        machine,
                        threads,
                        has.getCores(),
                        100.0 * heaps(sharing) / has.getMemoryBytes()));
            }
        });
        return warnings;
    }

    private static double heaps(List<Wire.Hello> nodes) {
        return nodes.stream().mapToDouble(Wire.Hello::getHeapBytes).sum();
    }

    private static Map<String, List<Wire.Hello>> byMachine(List<Wire.Hello> nodes) {
        return nodes.stream().collect(Collectors.groupingBy(Hardware::machine, TreeMap::new, Collectors.toList()));
    }

    private static String machine(Wire.Hello node) {
        String host = Transport.hostAndPort(node.getNode()).replaceFirst(":\\d+$", "");
        return host.matches("|localhost|127(\\.\\d+){3}") ? "this machine" : host;
    }
}
