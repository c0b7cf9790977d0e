package trumpet.ops;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.OptionalInt;
import java.util.Random;
import java.util.stream.IntStream;
import trumpet.actors.storage.Fence;

/** Does one thing at a time to a running cluster, checks how that is met, and brings the cluster back to its size. */
record Faults(RealCluster cluster, Network network, Random random) {
    enum Fault {
        KILL_SUPERVISOR,
        KILL_FIRST_SEED,
        KILL_WORKER,
        KILL_IN_CHECKPOINT,
        KILL_IN_RECOVERY,
        KILL_IN_REGRID,
        RESTART_FIRST_SEED,
        FREEZE,
        PARTITION,
        SIGTERM_SUPERVISOR,
        SIGTERM_WORKER,
        SIGTERM_LAUNCHER,
        SIGTERM_IN_REGRID,
        JOIN_WITHOUT_DIRECTORY,
        LOSE_DIRECTORY,
        FILE_ERROR
    }

    /** The option with which a node's log shows its regrids. */
    static final String LOG_REGRIDS = "-Dorg.slf4j.simpleLogger.log.trumpet.actors.node.PatchManager=debug";

    private static final Duration LONGEST_RECOVERY = Duration.ofSeconds(30);
    private static final List<String> FILE_CALLS =
            List.of("fsync", "fdatasync", "pwrite64", "/^rename", "/^mkdir", "/^unlink", "getdents64");

    void inject(Fault fault) throws IOException, InterruptedException {
        int supervisor = cluster.supervisor();
        int worker = (supervisor + 1 + random.nextInt(cluster.size - 1)) % cluster.size;
        int anyone = random.nextBoolean() ? supervisor : worker;
        switch (fault) {
            case KILL_SUPERVISOR -> kill(supervisor, 1);
            case KILL_FIRST_SEED -> kill(0, 1);
            case KILL_WORKER -> kill(worker, 1);
            case KILL_IN_CHECKPOINT -> kill(inCheckpoint(anyone), 1);
            case KILL_IN_RECOVERY -> kill(inRecovery(anyone), 2);
            case KILL_IN_REGRID -> kill(inRegrid(anyone), 1);
            case RESTART_FIRST_SEED -> restartFirstSeed();
            case FREEZE -> freeze(anyone);
            case PARTITION -> partition(anyone);
            case SIGTERM_SUPERVISOR -> terminate(supervisor);
            case SIGTERM_WORKER -> terminate(worker);
            case SIGTERM_LAUNCHER -> terminate(launcher());
            case SIGTERM_IN_REGRID -> terminate(inRegrid(anyone));
            case JOIN_WITHOUT_DIRECTORY -> joinWithoutDirectory(worker);
            case LOSE_DIRECTORY -> loseDirectory(cluster.hostOfPatch(random));
            case FILE_ERROR -> failOnce(supervisor, FILE_CALLS.get(random.nextInt(FILE_CALLS.size())));
        }
        cluster.fill();
    }

    private int inCheckpoint(int victim) {
        cluster.await(
                "an unfinished checkpoint",
                () -> Cli.list(cluster.run.resolve("checkpoints")).stream()
                        .reduce((a, b) -> b)
                        .filter(last -> !Files.exists(last.resolve("manifest.pb")))
                        .isPresent());
        return victim;
    }

    private int inRecovery(int victim) throws IOException {
        long generation = Fence.latest(cluster.run).generation();
        cluster.node((victim + 1) % cluster.size).close();
        cluster.await("a new generation", () -> Files.exists(cluster.run.resolve(".generations/" + (generation + 1))));
        return victim;
    }

    private int inRegrid(int victim) {
        Path log = cluster.node(victim).log();
        int known = Cli.text(log).length();
        cluster.await("a regrid", () -> Cli.text(log).indexOf("regrid at", known) >= 0);
        return victim;
    }

    private void kill(int victim, int dead) {
        int known = cluster.generations().size();
        cluster.node(victim).close();
        awaitRollBack(known, dead);
    }

    /** To be called right after the blow. */
    private void awaitRollBack(int knownGenerations, int lost) {
        long blow = System.nanoTime();
        int recoveries = cluster.countedRecoveries();
        cluster.awaitGeneration(knownGenerations, cluster.size - lost);
        Duration pause = Duration.ofNanos(System.nanoTime() - blow);
        System.out.printf("stepping again after %.1f s%n", pause.toMillis() / 1e3);
        assertThat(pause).isLessThan(LONGEST_RECOVERY);
        cluster.awaitCheckpoint();
        assertThat(cluster.recoveries()).isGreaterThan(recoveries);
    }

    /** The seed is back before the others have removed its last life, and must not found a cluster of its own. */
    private void restartFirstSeed() throws IOException {
        int known = cluster.generations().size();
        cluster.node(0).close();
        cluster.startWorker(0);
        cluster.awaitGeneration(known, cluster.size);
    }

    private void freeze(int victim) throws IOException, InterruptedException {
        int known = cluster.generations().size();
        cluster.node(victim).signal("STOP");
        awaitRollBack(known, 1);
        cluster.node(victim).signal("CONT");
        cluster.assertExit(victim, 1, "error");
    }

    private void partition(int victim) {
        int known = cluster.generations().size();
        ((Namespaces) network).connect(victim, false);
        awaitRollBack(known, 1);
        ((Namespaces) network).connect(victim, true);
        cluster.assertExit(victim, 1, "error");
    }

    /** If the command has died, the run is stopped by ending all its workers, and resumed. */
    private int launcher() throws IOException {
        if (cluster.launcher().isEmpty()) {
            IntStream.range(0, cluster.size)
                    .forEach(host -> cluster.node(host).process().destroy());
            assertStopped("");
            cluster.resume(random.nextInt(cluster.size));
            cluster.fill();
        }
        return cluster.launcher().orElseThrow();
    }

    /** SIGTERM stops the run or hands the patches over, and loses no work either way. */
    private void terminate(int victim) throws IOException {
        int recoveries = cluster.countedRecoveries();
        if (cluster.launcher().equals(OptionalInt.of(victim))) {
            stop();
            cluster.resume(random.nextInt(cluster.size));
        } else {
            handOver(victim);
        }
        assertThat(cluster.recoveries()).isEqualTo(recoveries);
    }

    void stop() {
        cluster.node(cluster.launcher().orElseThrow()).process().destroy();
        assertStopped("stopped on request");
    }

    private void assertStopped(String message) {
        IntStream.range(0, cluster.size).forEach(host -> cluster.assertExit(host, 0, message));
        assertThat(Cli.summary(cluster.run).get("status").getAsString()).isEqualTo("stopped");
    }

    void handOver(int victim) {
        int known = cluster.generations().size();
        cluster.node(victim).process().destroy();
        cluster.assertExit(victim, 0, "handed its patches over");
        cluster.awaitGeneration(known, cluster.size - 1);
        cluster.awaitCheckpoint();
    }

    /** The others do not even pause for it. */
    private void joinWithoutDirectory(int host) throws IOException {
        kill(host, 1);
        List<String> generations = cluster.generations();
        cluster.mount(host, false);
        cluster.startWorker(host);
        cluster.assertExit(host, 2, "every node must be able to write there");
        cluster.awaitCheckpoint();
        assertThat(cluster.generations()).isEqualTo(generations);
        assertThat(cluster.events()).contains("warning: turned away " + network.address(host));
        cluster.mount(host, true);
    }

    void loseDirectory(int victim) throws IOException {
        int known = cluster.generations().size();
        cluster.mount(victim, false);
        cluster.assertExit(victim, 2, "turned away");
        cluster.awaitGeneration(known, cluster.size - 1);
        cluster.mount(victim, true);
    }

    /** Has strace fail the next system call of a kind, in each thread, until one has been hit. */
    private void failOnce(int victim, String call) throws IOException, InterruptedException {
        Path log = Files.createTempFile(cluster.node(victim).log().getParent(), "strace", "");
        String command = "strace -f -qq -e signal=none -e trace=" + call + " -e inject=" + call
                + ":error=EIO:when=1 -p " + cluster.node(victim).process().pid();
        Process strace = new ProcessBuilder(command.split(" "))
                .redirectError(log.toFile())
                .start();
        try {
            cluster.await("an error in " + call, () -> {
                assertThat(strace.isAlive()).as(() -> Cli.text(log)).isTrue();
                return Cli.text(log).contains("INJECTED");
            });
        } finally {
            strace.destroy();
            strace.waitFor();
        }
        System.out.println("failed a call of " + call);
        cluster.awaitCheckpoint();
    }
}
