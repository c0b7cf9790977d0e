package trumpet.ops;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Hosts on this machine: network namespaces joined by a bridge that lives in one more. It needs root and iproute2. */
final class Namespaces implements Network, AutoCloseable {
    private final String prefix = "trumpet" + ProcessHandle.current().pid() + "-";
    private final int hosts;

    Namespaces(int hosts) {
        this.hosts = hosts;
        assumeTrue(ip("netns add " + prefix + "hub"), "network namespaces cannot be made here");
        inHub("link add bridge0 type bridge", "link set bridge0 up");
        for (int host = 0; host < hosts; host++) {
            assertThat(ip("netns add " + prefix + host)).isTrue();
            inHub(
                    "link add port" + host + " type veth peer name eth0 netns " + prefix + host,
                    "link set port" + host + " master bridge0 up");
            for (String command :
                    List.of("addr add " + ipAddress(host) + "/24 dev eth0", "link set eth0 up", "link set lo up")) {
                assertThat(ip("-n " + prefix + host + " " + command)).isTrue();
            }
        }
    }

    @Override
    public String address(int host) {
        return ipAddress(host) + ":7355";
    }

    private static String ipAddress(int host) {
        return "10.77.0." + (host + 1);
    }

    @Override
    public List<String> wrapper(int host) {
        return List.of("ip", "netns", "exec", prefix + host);
    }

    void connect(int host, boolean connected) {
        inHub("link set port" + host + (connected ? " master bridge0" : " nomaster"));
    }

    private void inHub(String... commands) {
        Arrays.stream(commands)
                .forEach(command -> assertThat(ip("-n " + prefix + "hub " + command))
                        .as(command)
                        .isTrue());
    }

    private static boolean ip(String arguments) {
        try {
            return new ProcessBuilder(("ip " + arguments).split(" "))
                            .start()
                            .onExit()
                            .join()
                            .exitValue()
                    == 0;
        } catch (IOException e) {
            return false;
        }
    }

    @Override
    public void close() {
        IntStream.range(0, hosts).forEach(host -> ip("netns delete " + prefix + host));
        ip("netns delete " + prefix + "hub");
    }
}
