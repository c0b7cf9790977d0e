package trumpet.actors.cluster;

import static org.assertj.core.api.Assertions.assertThat;

import com.typesafe.config.Config;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import trumpet.proto.Wire;

class SettingsTest {
    private static Config of(int nodes, int port) {
        ClusterSettings settings =
                new ClusterSettings("a", "a", List.of(port), "a:7355", nodes, Duration.ofMinutes(1), Optional.empty());
        return PekkoSettings.clustered(1, "test", settings, port).getConfig("pekko.cluster");
    }

    @Test
    void aLargerClusterTakesLongerToDecideOnALoss() {
        assertThat(Stream.of(3, 10, 50)
                        .map(nodes -> of(nodes, 0).getDuration("split-brain-resolver.stable-after"))
                        .map(Duration::toSeconds))
                .containsExactly(5L, 10L, 17L);
    }

    @Test
    void onlyTheFirstSeedWaitsLongForAnAnswer() {
        assertThat(of(3, 7355).getDuration("seed-node-timeout")).hasSeconds(15);
        assertThat(of(3, 7356).getDuration("seed-node-timeout")).hasSeconds(2);
    }

    private static Wire.Hello node(String address, int threads, long heap) {
        return Wire.Hello.newBuilder()
                .setNode(Wire.NodeId.newBuilder().setAddress("pekko://trumpet@" + address))
                .setThreads(threads)
                .setHeapBytes(heap)
                .setHardware(Wire.Hardware.newBuilder()
                        .setCores(8)
                        .setMemoryBytes(100)
                        .setFma(true))
                .build();
    }

    @Test
    void nodesThatEachTakeAWholeMachineAreWarnedOf() {
        assertThat(Hardware.warnings(List.of(node("a:1", 8, 75), node("b:1", 4, 37), node("b:2", 4, 37))))
                .isEmpty();
        assertThat(Hardware.warnings(List.of(node("a:1", 8, 75), node("a:2", 8, 75))))
                .singleElement()
                .asString()
                .contains("2 nodes on a", "16 threads", "150%", "TRUMPET_NODES_PER_HOST=2");
    }
}
