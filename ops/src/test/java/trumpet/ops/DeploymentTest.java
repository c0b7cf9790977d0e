package trumpet.ops;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The shipped unit and alert rules under their own tools. */
@Tag("long")
class DeploymentTest {
    @TempDir
    Path directory;

    @Test
    void eachAlertFiresOnItsFaultAndNoneOnASoundRun() {
        Tool.require("promtool");
        assertThat(Tool.succeed(new ProcessBuilder(
                        "promtool",
                        "test",
                        "rules",
                        Cli.RESOURCES.resolve("alerts-test.yml").toString())))
                .contains("SUCCESS");
    }

    @Test
    void systemdHasNoComplaintAboutTheUnit() {
        Tool.require("systemd-analyze");
        assertThat(Tool.succeed(new ProcessBuilder(
                        "systemd-analyze",
                        "verify",
                        Cli.ROOT.resolve("ops/trumpet-node.service").toString())))
                .isEmpty();
    }

    /** A stand-in for the launcher shows what it would be given. */
    @Test
    void theUnitStartsANodeUnderTheHostsFullName() throws IOException {
        Files.setPosixFilePermissions(
                Files.writeString(directory.resolve("trumpet"), "#!/bin/sh\necho $TRUMPET_HOST $1\n"),
                PosixFilePermissions.fromString("rwx------"));
        String command = Cli.text(Cli.ROOT.resolve("ops/trumpet-node.service"))
                .replaceFirst("(?s).*\nExecStart=([^\n]*).*", "$1")
                .replace("$$", "$")
                .replace("/opt/trumpet", directory.toString());
        ProcessBuilder start = new ProcessBuilder("sh", "-c", command);
        assertThat(Tool.succeed(start)).isEqualTo(Tool.succeed(new ProcessBuilder("hostname", "--fqdn")) + " node");
        start.environment().put("TRUMPET_HOST", "node1.invalid");
        assertThat(Tool.succeed(start)).isEqualTo("node1.invalid node");
    }
}
