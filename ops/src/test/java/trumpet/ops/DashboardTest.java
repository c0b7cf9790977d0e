package trumpet.ops;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.File;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import trumpet.actors.Node;
import trumpet.ops.casefile.CaseFile;
import trumpet.ops.dashboard.Dashboard;
import trumpet.ops.output.RunDirectory;
import trumpet.scheme.exchange.BoundaryData;

class DashboardTest {
    @TempDir
    Path directory;

    private static Optional<Path> onPath(String... names) {
        return Arrays.stream(System.getenv("PATH").split(File.pathSeparator))
                .flatMap(folder -> Arrays.stream(names).map(name -> Path.of(folder, name)))
                .filter(Files::isExecutable)
                .findFirst();
    }

    private static ChromeDriver browser() {
        Optional<Path> chromium = onPath("chromium", "chromium-browser");
        Optional<Path> driver = onPath("chromedriver");
        if (chromium.isEmpty() || driver.isEmpty()) {
            System.out.println("Skipping the dashboard's browser test: chromium and chromedriver are not on the PATH.");
        }
        assumeTrue(chromium.isPresent() && driver.isPresent(), "there is no browser");
        ChromeOptions options = new ChromeOptions()
                .setBinary(chromium.get().toFile())
                .addArguments(
                        "--headless",
                        "--disable-gpu",
                        "--disable-quic",
                        "--no-first-run",
                        "--disable-dev-shm-usage",
                        "--disable-background-networking",
                        "--disable-component-update",
                        "--disable-sync",
                        "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1");
        if (System.getProperty("user.name").equals("root")) {
            options.addArguments("--no-sandbox");
        }
        return new ChromeDriver(
                new ChromeDriverService.Builder()
                        .usingDriverExecutable(driver.get().toFile())
                        .withTimeout(Duration.ofMinutes(2))
                        .build(),
                options);
    }

    @Test
    void aBrowserSeesActorsAdvanceAndARecoveryAppear() throws IOException {
        AtomicBoolean fault = new AtomicBoolean();
        TestHost host =
                new TestHost(
                        Cli.PULSE,
                        directory,
                        1,
                        "time.end=1e6",
                        "mesh.indicator.variable=none",
                        "mesh.boundary=fixed") {
                    @Override
                    public void carry(BoundaryData boundaryData, Runnable delivery) {
                        if (fault.getAndSet(false)) {
                            throw new IllegalStateException("<b>cosmic ray</b>");
                        }
                        CompletableFuture.delayedExecutor(10, TimeUnit.MILLISECONDS)
                                .execute(delivery);
                    }
                };
        Files.writeString(directory.resolve("run.json"), "{\"name\": \"<script>\"}");
        ChromeDriver browser = browser();
        try (Node node = Node.alone(host, 1);
                Dashboard dashboard =
                        new Dashboard(new RunDirectory(directory), host.caseFile.problem(), Dashboard.LOOPBACK, 0)) {
            node.submit(host.request);
            browser.get(dashboard.address());
            UnaryOperator<String> text = id ->
                    (String) browser.executeScript("return document.getElementById(arguments[0]).textContent", id);
            Cli.await("patches", () -> text.apply("spread").startsWith("3 at steps"));
            String first = text.apply("spread");
            Cli.await("the patches to advance", () -> !text.apply("spread").equals(first));
            Cli.await(
                    "a slice and a chart",
                    () -> text.apply("slice-time").startsWith("t = ")
                            && text.apply("figures").contains("hamiltonian"));
            assertThat(text.apply("name")).isEqualTo("<script>");
            assertThat(text.apply("recoveries")).isEqualTo("0");
            assertThat(text.apply("warnings")).startsWith("warning: no errors are reported: ");
            fault.set(true);
            Cli.await(
                    "the recovery",
                    () -> text.apply("recoveries").equals("1")
                            && text.apply("events").contains("<b>cosmic ray</b>"));
            node.stopRun();
            Cli.await("the end", () -> text.apply("state").equals("stopped"));
            assertThat(text.apply("map-low")).endsWith("of the work");
        } finally {
            browser.quit();
        }
    }

    @Test
    void aBusyPortStopsNoRunAndAFinishedRunIsServed() throws Exception {
        Path run = directory.resolve("run");
        try (ServerSocket taken = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            Cli result = Cli.succeed(
                    "run",
                    Files.copy(Cli.PULSE, directory.resolve("<script>.conf")),
                    "--out",
                    run,
                    "--dashboard",
                    taken.getLocalPort());
            assertThat(result.err()).contains("is taken");
            assertThat(result.out()).contains("dashboard at http://127.0.0.1:");
        }
        try (Dashboard dashboard = new Dashboard(
                new RunDirectory(run), CaseFile.read(Cli.PULSE, List.of()).problem(), Dashboard.LOOPBACK, 0)) {
            JsonObject status = JsonParser.parseString(
                            Cli.get(dashboard.address() + "api/status").body())
                    .getAsJsonObject();
            assertThat(Stream.of("name", "status").map(key -> status.get(key).getAsString()))
                    .containsExactly("<script>", "finished");
            assertThat(status.getAsJsonArray("checkpoints")).hasSize(3);
            assertThat(Cli.get(dashboard.address() + "metrics").body())
                    .contains(
                            "trumpet_status{status=\"finished\"} 1.0",
                            "trumpet_recoveries 0.0",
                            "trumpet_time 0.3",
                            "trumpet_warnings 0.0");
            assertThat(Cli.get(dashboard.address()).body()).doesNotContain("http");
            assertThat(Cli.get(dashboard.address() + "case.conf").statusCode()).isEqualTo(404);
        }
    }
}
