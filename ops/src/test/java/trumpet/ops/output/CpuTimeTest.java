package trumpet.ops.output;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import trumpet.actors.RunOutput;

class CpuTimeTest {
    private static RunOutput.Vitals node(String address, double cpuSeconds) {
        return new RunOutput.Vitals(address, false, 1, 1, cpuSeconds, 0, 0, 0);
    }

    @Test
    void aLostNodeStillCountsAndItsSuccessorCountsFromZero() {
        CpuTime time = new CpuTime(100, List.of());
        time.count(List.of(node("a", 10), node("b", 20)));
        time.count(List.of(node("a", 15)));
        assertThat(time.seconds()).isEqualTo(135);
        time.count(List.of(node("a", 16), node("b", 3)));
        assertThat(time.seconds()).isEqualTo(139);
    }

    @Test
    void aNewSupervisorCountsNothingTwice() {
        CpuTime time = new CpuTime(30, List.of(node("a", 10), node("b", 20)));
        time.count(List.of(node("b", 24)));
        assertThat(time.seconds()).isEqualTo(34);
    }
}
