package trumpet.ops;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import trumpet.actors.storage.CheckpointStore;

/** The shipped job script under a real Slurm, with the real launcher and TLS. */
@Tag("long")
@Timeout(value = 30, unit = TimeUnit.MINUTES)
class SlurmTest {
    @TempDir
    Path release;

    @TempDir
    Path state;

    private String submit(Slurm slurm, Path caseFile, String out) {
        ProcessBuilder sbatch = slurm.command(
                        "sbatch",
                        "--parsable",
                        "--nodes=2",
                        "--time=1",
                        "--partition=other",
                        "--account=physics",
                        "--mem=3000",
                        "ops/trumpet.slurm",
                        caseFile.toString(),
                        out)
                .directory(release.toFile());
        sbatch.environment()
                .putAll(Map.of(
                        "JAVA_HOME", System.getProperty("java.home"),
                        "TRUMPET_CERTIFICATES", release.resolve("certificates").toString(),
                        "TRUMPET_JAVA_OPTIONS", "-Xmx1g -XX:TieredStopAtLevel=1 -Dtrumpet.faults.delay=500ms"));
        return Tool.succeed(sbatch);
    }

    private String log(String job) {
        return Cli.text(release.resolve("slurm-" + job + ".out"));
    }

    @Test
    void aRunSpansJobsUntilItIsCancelledFailsOrFinishes() throws IOException {
        try (Slurm slurm = new Slurm(state)) {
            Release.layOut(release);
            Path run = release.resolve("run");
            Path endless = Files.writeString(release.resolve("endless.conf"), Cli.text(Cli.TINY) + "time.end = 1e6\n");
            slurm.start();
            // The first start archives its classes, which would take much of a job this short.
            Tool.succeed(new ProcessBuilder(release.resolve("trumpet").toString(), "--version"));

            String job = submit(slurm, endless, "run");
            for (int jobs = 1; jobs <= 3; jobs++) {
                int begun = jobs;
                Cli.await("job " + begun, () -> {
                    assertThat(slurm.isEmpty()).as(() -> log(job)).isFalse();
                    return log(job).lines()
                                    .filter(line -> line.contains("on 2 nodes"))
                                    .count()
                            >= begun;
                });
            }
            assertThat(log(job).lines().filter("stopped at the wall-time limit"::equals))
                    .as("the words of two nodes in two jobs")
                    .hasSize(4);
            assertThat(slurm.ask("scontrol", "show", "job", job))
                    .contains("Restarts=2", "TimeLimit=00:01:00", "Partition=other", "Account=physics")
                    .contains("MinMemoryNode=3000M");

            Cli.awaitProgress(run, 2);
            long step = Cli.status(run).orElseThrow().step();
            Tool.succeed(slurm.command("scancel", job));
            Cli.await("the end of the job", slurm::isEmpty);
            assertThat(Cli.summary(run).get("message").getAsString())
                    .as(log(job))
                    .isEqualTo("stopped on request");
            assertThat(Cli.summary(run).get("recoveries").getAsInt()).isZero();
            assertThat(new CheckpointStore(run)
                            .newestComplete()
                            .orElseThrow()
                            .manifest()
                            .getState()
                            .getStep())
                    .isGreaterThanOrEqualTo(step);

            String stored = Cli.text(run.resolve("case.conf"));
            Files.writeString(run.resolve("case.conf"), stored + "gauge.eta = 1\n");
            String refused = submit(slurm, endless, "run");
            Cli.await("the end of the job", slurm::isEmpty);
            assertThat(slurm.ask("scontrol", "show", "job", refused)).contains("JobState=FAILED", "Restarts=0");
            assertThat(log(refused)).contains("gauge.eta: cannot change", "not queued again");

            double end = (Math.floor(Cli.status(run).orElseThrow().time() / 0.1) + 1) * 0.1;
            Files.writeString(run.resolve("case.conf"), stored + "time.end = " + end + "\n");
            String last = submit(slurm, endless, "run");
            Cli.await("the end of the job", slurm::isEmpty);
            assertThat(slurm.ask("scontrol", "show", "job", last)).as(log(last)).contains("JobState=COMPLETED");
            Cli.succeed("run", Cli.TINY, "--out", release.resolve("unbroken"), "--set", "time.end=" + end);
            Cli.assertSameResults(run, release.resolve("unbroken"));
        }
    }
}
