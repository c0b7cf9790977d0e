package trumpet.ops;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.SecureRandom;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.IntStream;

/** A Slurm of its own on loopback, with two node daemons. It needs root, and Debian's slurm-wlm and munge. */
final class Slurm implements AutoCloseable {
    private static final List<String> NODES = List.of("127.0.0.2", "127.0.0.3");

    private final Path directory;
    private final Deque<Process> daemons = new ArrayDeque<>();

    Slurm(Path directory) throws IOException {
        Tool.require("munged", "slurmctld", "slurmd", "sbatch");
        assumeTrue(System.getProperty("user.name").equals("root"), "Slurm's daemons need root");
        this.directory = directory;
        byte[] key = new byte[128];
        new SecureRandom().nextBytes(key);
        Files.write(directory.resolve("key"), key);
        List<String> ports = new ArrayList<>();
        Network free = Network.loopback(3);
        IntStream.range(0, 3).forEach(n -> ports.add(free.address(n).replaceFirst(".*:", "")));
        Files.writeString(directory.resolve("slurm.conf"), """
                ClusterName=test
                SlurmctldHost=localhost(127.0.0.1)
                SlurmctldPort=%2$s
                SlurmUser=root
                AuthInfo=socket=%1$s/socket,cred_expire=10
                CommunicationParameters=NoInAddrAny,NoCtldInAddrAny
                StateSaveLocation=%1$s/state
                SlurmdSpoolDir=%1$s/spool-%%n
                SlurmctldPidFile=%1$s/slurmctld.pid
                SlurmdPidFile=%1$s/slurmd-%%n.pid
                SlurmdParameters=config_overrides
                ProctrackType=proctrack/linuxproc
                MpiDefault=none
                MailProg=/bin/true
                SelectType=select/cons_tres
                SchedulerParameters=sched_interval=2
                NodeName=%5$s NodeHostname=localhost NodeAddr=127.0.0.1 Port=%3$s RealMemory=4000
                NodeName=%6$s NodeHostname=localhost NodeAddr=127.0.0.1 Port=%4$s RealMemory=4000
                PartitionName=usual Nodes=ALL Default=YES
                PartitionName=other Nodes=ALL
                """.formatted(
                        directory, ports.get(0), ports.get(1), ports.get(2), NODES.get(0), NODES.get(1)));
    }

    /** Returns once both nodes are idle. */
    void start() throws IOException {
        daemon(
                "munged",
                "--foreground",
                "--force",
                "--key-file=" + directory.resolve("key"),
                "--socket=" + directory.resolve("socket"),
                "--pid-file=" + directory.resolve("munged.pid"),
                "--seed-file=" + directory.resolve("seed"));
        Cli.await("munge", () -> Files.exists(directory.resolve("socket")));
        daemon("slurmctld", "-D");
        for (String node : NODES) {
            daemon("slurmd", "-D", "-N", node);
        }
        Cli.await("idle nodes", () -> {
            assertThat(daemons).as(() -> Cli.text(directory.resolve("log"))).allMatch(Process::isAlive);
            return ask("sinfo", "--noheader", "--partition=usual", "--format=%D %t")
                    .equals("2 idle");
        });
    }

    private void daemon(String... words) throws IOException {
        daemons.push(command(words)
                .redirectErrorStream(true)
                .redirectOutput(ProcessBuilder.Redirect.appendTo(
                        directory.resolve("log").toFile()))
                .start());
    }

    ProcessBuilder command(String... words) {
        ProcessBuilder command = new ProcessBuilder(words);
        command.environment().put("SLURM_CONF", directory.resolve("slurm.conf").toString());
        return command;
    }

    /** For polling: it pauses, so as not to flood the controller. */
    String ask(String... words) {
        LockSupport.parkNanos(500_000_000);
        return Tool.run(command(words)).output().strip();
    }

    boolean isEmpty() {
        return ask("squeue", "--noheader").isEmpty();
    }

    @Override
    public void close() {
        try {
            if (daemons.size() == NODES.size() + 2 && daemons.stream().allMatch(Process::isAlive)) {
                Tool.run(command("scancel", "--user=root"));
                Cli.await("the end of all jobs", this::isEmpty);
            }
        } finally {
            for (Process daemon : daemons) {
                daemon.destroy();
                daemon.onExit().join();
            }
        }
    }
}
