package trumpet.ops.dashboard;

import static java.util.Objects.requireNonNull;

import com.typesafe.config.Config;
import com.typesafe.config.ConfigFactory;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.OptionalInt;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.stream.IntStream;
import org.apache.pekko.actor.typed.ActorSystem;
import org.apache.pekko.actor.typed.DispatcherSelector;
import org.apache.pekko.actor.typed.javadsl.Behaviors;
import org.apache.pekko.http.javadsl.Http;
import org.apache.pekko.http.javadsl.model.ContentTypes;
import org.apache.pekko.http.javadsl.model.HttpMethods;
import org.apache.pekko.http.javadsl.model.HttpRequest;
import org.apache.pekko.http.javadsl.model.HttpResponse;
import org.apache.pekko.http.javadsl.model.Query;
import org.apache.pekko.http.javadsl.model.headers.RawHeader;
import trumpet.evolution.Problem;
import trumpet.ops.output.Json;
import trumpet.ops.output.RunDirectory;

/** Serves the page of one run directory. It answers GET alone, and changes nothing. */
public final class Dashboard implements AutoCloseable {
    public static final String LOOPBACK = "127.0.0.1";

    private static final String UPLOT = "/META-INF/resources/webjars/uplot/1.6.30/dist/";
    private static final String POLICY = "default-src 'self'; img-src 'self' data:; frame-ancestors 'none'";
    private static final Config SETTINGS = ConfigFactory.parseString("""
            pekko {
              loglevel = OFF, stdout-loglevel = OFF, daemonic = on, jvm-exit-on-fatal-error = off
              coordinated-shutdown.run-by-jvm-shutdown-hook = off
              actor.default-dispatcher.fork-join-executor { parallelism-min = 2, parallelism-max = 2 }
            }
            """);

    private final RunView view;
    private final boolean onLoopback;
    private final ActorSystem<Void> system =
            ActorSystem.create(Behaviors.empty(), "dashboard", SETTINGS.withFallback(ConfigFactory.load()));
    private final String address;

    /** If the port is taken, any free one serves instead. */
    public Dashboard(RunDirectory directory, Problem problem, String host, int port) throws IOException {
        view = new RunView(directory, problem);
        onLoopback = host.equals(LOOPBACK);
        OptionalInt bound = IntStream.of(port, 0)
                .map(candidate -> bind(host, candidate))
                .filter(result -> result > 0)
                .findFirst();
        if (bound.isEmpty()) {
            close();
            throw new IOException("the dashboard cannot listen on " + host);
        }
        address = "http://" + host + ":" + bound.getAsInt() + "/";
    }

    private int bind(String host, int port) {
        Executor reading = system.dispatchers().lookup(DispatcherSelector.blocking());
        return Http.get(system)
                .newServerAt(host, port)
                .bind((HttpRequest request) -> CompletableFuture.supplyAsync(() -> answer(request), reading))
                .handle((binding, failure) ->
                        failure == null ? binding.localAddress().getPort() : 0)
                .toCompletableFuture()
                .join();
    }

    public String address() {
        return address;
    }

    private HttpResponse answer(HttpRequest request) {
        // Against DNS rebinding: another site's page could otherwise read this one, through a name that resolves to
        // 127.0.0.1.
        if (onLoopback
                && !List.of(LOOPBACK, "localhost")
                        .contains(request.getUri().getHost().address())) {
            return HttpResponse.create().withStatus(403);
        }
        if (!request.method().equals(HttpMethods.GET)) {
            return HttpResponse.create().withStatus(405);
        }
        try {
            return route(request.getUri().path(), request.getUri().query());
        } catch (NumberFormatException e) {
            return HttpResponse.create().withStatus(400);
        } catch (IOException | RuntimeException e) {
            // A roll-back can remove a file between listing and reading it. The page asks again.
            return HttpResponse.create().withStatus(503).withEntity(e.toString());
        }
    }

    private HttpResponse route(String path, Query query) throws IOException {
        return switch (path) {
            case "/" -> resource("/dashboard/index.html", "text/html");
            case "/style.css" -> resource("/dashboard" + path, "text/css");
            case "/app.js", "/patches.js", "/charts.js" -> resource("/dashboard" + path, "text/javascript");
            case "/uplot.js" -> resource(UPLOT + "uPlot.iife.min.js", "text/javascript");
            case "/uplot.css" -> resource(UPLOT + "uPlot.min.css", "text/css");
            case "/api/status" -> json(Json.bytes(view.status()));
            case "/api/patches" -> json(view.patches());
            case "/api/figures" -> json(Json.compact(view.figures()));
            case "/api/slice" ->
                json(Json.compact(view.slice(
                        query.getOrElse("field", ""),
                        Double.parseDouble(query.getOrElse("zoom", "0")),
                        Double.parseDouble(query.getOrElse("known", "-1")))));
            case "/metrics" ->
                reply("text/plain; version=0.0.4; charset=utf-8", Metrics.of(view.status(), view.norms()));
            default -> HttpResponse.create().withStatus(404);
        };
    }

    private static HttpResponse resource(String name, String type) throws IOException {
        try (InputStream in = requireNonNull(Dashboard.class.getResourceAsStream(name))) {
            return reply(type + "; charset=utf-8", in.readAllBytes());
        }
    }

    private static HttpResponse json(byte[] body) {
        return reply("application/json", body);
    }

    private static HttpResponse reply(String type, byte[] body) {
        return HttpResponse.create()
                .withEntity(ContentTypes.parse(type), body)
                .addHeader(RawHeader.create("Content-Security-Policy", POLICY));
    }

    @Override
    public void close() {
        system.terminate();
        system.getWhenTerminated().toCompletableFuture().join();
    }
}
