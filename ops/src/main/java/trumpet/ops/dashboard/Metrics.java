package trumpet.ops.dashboard;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import io.prometheus.metrics.expositionformats.PrometheusTextFormatWriter;
import io.prometheus.metrics.model.snapshots.GaugeSnapshot;
import io.prometheus.metrics.model.snapshots.Labels;
import io.prometheus.metrics.model.snapshots.MetricSnapshots;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import trumpet.ops.output.Table;

/** A run's state in Prometheus's text format. ops/alerts.yml has rules for it. */
final class Metrics {
    private static final Map<String, String> OF_RUN = Map.of(
            "time",
            "The simulation time reached",
            "end",
            "The final time",
            "seconds_left",
            "The wall time left at the present pace",
            "elements",
            "Elements in the evolved mesh",
            "element_updates",
            "Element steps taken",
            "recoveries",
            "Roll-backs so far");

    private static final Map<String, String> OF_NODE = Map.of(
            "load",
            "Cores kept busy",
            "used_heap_bytes",
            "Heap in use",
            "heap_bytes",
            "The largest heap allowed",
            "sent_bytes",
            "Sent to other nodes");

    private Metrics() {}

    static byte[] of(JsonObject status, Table norms) throws IOException {
        MetricSnapshots.Builder all = MetricSnapshots.builder();
        BiFunction<String, String, GaugeSnapshot.Builder> gauge =
                (name, help) -> GaugeSnapshot.builder().name("trumpet_" + name).help(help);
        OF_RUN.forEach((key, help) -> {
            if (status.has(key) && !status.get(key).isJsonNull()) {
                all.metricSnapshot(gauge.apply(key, help)
                        .dataPoint(point(status.get(key).getAsDouble()))
                        .build());
            }
        });
        List<JsonElement> nodes =
                status.has("nodes") ? status.getAsJsonArray("nodes").asList() : List.of();
        all.metricSnapshot(gauge.apply("nodes", "Nodes at work")
                .dataPoint(point(nodes.size()))
                .build());
        all.metricSnapshot(gauge.apply("warnings", "Warnings so far")
                .dataPoint(point(status.getAsJsonArray("warnings").size()))
                .build());
        OF_NODE.forEach((key, help) -> {
            GaugeSnapshot.Builder metric = gauge.apply("node_" + key, help);
            nodes.stream()
                    .map(JsonElement::getAsJsonObject)
                    .forEach(node -> metric.dataPoint(point(
                            node.get(key).getAsDouble(),
                            "node",
                            node.get("address").getAsString())));
            all.metricSnapshot(metric.build());
        });
        all.metricSnapshot(gauge.apply("status", "1 for the run's present status")
                .dataPoint(point(1, "status", status.get("status").getAsString()))
                .build());
        status.getAsJsonArray("checkpoints").asList().stream()
                .limit(1)
                .forEach(newest -> all.metricSnapshot(gauge.apply(
                                "checkpoint_age_seconds", "Since the newest checkpoint")
                        .dataPoint(point(
                                newest.getAsJsonObject().get("age_seconds").getAsDouble()))
                        .build()));
        for (String name : norms.rows().length > 0 ? List.of("hamiltonian", "momentum") : List.<String>of()) {
            all.metricSnapshot(gauge.apply(name + "_constraint", "The latest L2 norm")
                    .dataPoint(point(norms.column(name)[norms.rows().length - 1]))
                    .build());
        }
        ByteArrayOutputStream text = new ByteArrayOutputStream();
        PrometheusTextFormatWriter.create().write(text, all.build());
        return text.toByteArray();
    }

    private static GaugeSnapshot.GaugeDataPointSnapshot point(double value, String... labels) {
        return GaugeSnapshot.GaugeDataPointSnapshot.builder()
                .value(value)
                .labels(Labels.of(labels))
                .build();
    }
}
