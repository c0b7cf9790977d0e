package trumpet.ops;

import java.io.IOException;
import java.lang.reflect.Proxy;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import trumpet.actors.Host;
import trumpet.actors.Node;
import trumpet.actors.Outcome;
import trumpet.actors.RunOutput;
import trumpet.actors.RunPlan;
import trumpet.actors.RunRequest;
import trumpet.ops.casefile.CaseFile;
import trumpet.ops.output.DirectoryOutput;

/** Hosts nodes in the test's JVM, where a test can interfere with their messages. */
class TestHost implements Host {
    final CaseFile caseFile;
    final RunRequest request;

    TestHost(Path file, Path directory, int minNodes, String... changes) throws IOException {
        caseFile = CaseFile.read(file, List.of(changes));
        request = new RunRequest(
                Files.createDirectories(directory),
                caseFile.resolvedText(),
                Instant.ofEpochMilli(System.currentTimeMillis()),
                minNodes);
        Files.writeString(directory.resolve("case.conf"), request.caseText());
    }

    Outcome runAlone(int threads) {
        try (Node node = Node.alone(this, threads)) {
            node.submit(request);
            return node.outcome().join();
        }
    }

    /** Sees each call to an output before it is made, with its first argument or else an empty text. */
    interface Interceptor {
        void before(String method, Object argument) throws IOException;
    }

    static RunOutput intercepted(RunOutput output, Interceptor interceptor) {
        return (RunOutput) Proxy.newProxyInstance(
                TestHost.class.getClassLoader(), new Class<?>[] {RunOutput.class}, (proxy, method, arguments) -> {
                    interceptor.before(method.getName(), arguments == null ? "" : arguments[0]);
                    return method.invoke(output, arguments);
                });
    }

    @Override
    public String version() {
        return "test";
    }

    @Override
    public RunPlan plan(RunRequest ignored) {
        return caseFile.plan();
    }

    @Override
    public RunOutput output(RunRequest asked) {
        return new DirectoryOutput(asked, caseFile);
    }
}
