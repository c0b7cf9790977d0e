package trumpet.actors.codec;

import com.google.protobuf.ByteString;
import java.nio.file.Path;
import java.time.Instant;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import trumpet.actors.Outcome;
import trumpet.actors.RunRequest;
import trumpet.evolution.StepOrder;
import trumpet.evolution.Task;
import trumpet.physics.diagnostics.ElementValues;
import trumpet.physics.diagnostics.Observation;
import trumpet.physics.diagnostics.Sample;
import trumpet.physics.diagnostics.Tile;
import trumpet.proto.Wire;
import trumpet.scheme.exchange.BoundaryData;
import trumpet.scheme.patch.StepReport;

/** What only ever travels between nodes. */
public final class WireCodec {
    private WireCodec() {}

    public static Wire.RunRequest encode(RunRequest request) {
        return Wire.RunRequest.newBuilder()
                .setDirectory(request.directory().toString())
                .setCaseText(request.caseText())
                .setLaunch(request.launch().toEpochMilli())
                .setMinNodes(request.minNodes())
                .build();
    }

    public static Wire.Outcome encode(Outcome outcome) {
        return Wire.Outcome.newBuilder()
                .setStatus(outcome.status().ordinal())
                .setMessage(outcome.message())
                .build();
    }

    public static Wire.StepOrder encode(StepOrder order) {
        return Wire.StepOrder.newBuilder()
                .setStep(order.step())
                .setStart(order.start())
                .setEnd(order.end())
                .addAllTasks(order.tasks().stream().map(Task::ordinal).toList())
                .addAllFocus(StateCodec.encode(order.focus()))
                .build();
    }

    public static Wire.BoundaryData encode(BoundaryData boundaryData) {
        return Wire.BoundaryData.newBuilder()
                .setFrom(boundaryData.from())
                .setTo(boundaryData.to())
                .setKind(boundaryData.kind().ordinal())
                .setOfEquilibrium(boundaryData.ofEquilibrium())
                .setStep(boundaryData.step())
                .setData(Doubles.toBytes(boundaryData.data()))
                .build();
    }

    public static Wire.Observation encode(Observation observation) {
        Wire.Observation.Builder builder = Wire.Observation.newBuilder()
                .setPatch(observation.patch())
                .setStep(observation.step())
                .setStableStep(observation.report().stableStep())
                .setRecomputed(observation.report().recomputed())
                .setRepairs(observation.report().repairs())
                .setIntegrals(Doubles.toBytes(observation.integrals()))
                .setRough(MeshCodec.encode(observation.rough()))
                .setUneven(MeshCodec.encode(observation.uneven()))
                .setDigest(ByteString.copyFrom(observation.digest()));
        observation.states().forEach(sample -> builder.addStates(encode(sample)));
        observation.waves().forEach(sample -> builder.addWaves(encode(sample)));
        observation.slice().forEach(tile -> builder.addSlice(encode(tile)));
        observation.volume().forEach(tile -> builder.addVolume(encode(tile)));
        for (ElementValues excerpt : observation.excerpts()) {
            builder.addExcerptsBuilder()
                    .setCell(MeshCodec.encode(List.of(excerpt.cell())))
                    .setRows(excerpt.rows())
                    .setValues(Doubles.toBytes(excerpt.values()));
        }
        return builder.build();
    }

    private static Wire.Observation.Tile encode(Tile tile) {
        return Wire.Observation.Tile.newBuilder()
                .setCell(MeshCodec.encode(List.of(tile.cell())))
                .setScheme(tile.scheme().ordinal())
                .setEdge(tile.edge())
                .setValues(Doubles.toBytes(tile.values()))
                .build();
    }

    private static Wire.Observation.Sample encode(Sample sample) {
        return Wire.Observation.Sample.newBuilder()
                .setPoint(sample.point())
                .setValues(Doubles.toBytes(sample.values()))
                .build();
    }

    public static RunRequest decode(Wire.RunRequest request) {
        return new RunRequest(
                Path.of(request.getDirectory()),
                request.getCaseText(),
                Instant.ofEpochMilli(request.getLaunch()),
                request.getMinNodes());
    }

    public static Outcome decode(Wire.Outcome outcome) {
        return new Outcome(Outcome.Status.values()[outcome.getStatus()], outcome.getMessage());
    }

    public static StepOrder decode(Wire.StepOrder order) {
        Set<Task> tasks = EnumSet.noneOf(Task.class);
        order.getTasksList().forEach(task -> tasks.add(Task.values()[task]));
        return new StepOrder(
                order.getStep(), order.getStart(), order.getEnd(), tasks, StateCodec.decode(order.getFocusList()));
    }

    public static BoundaryData decode(Wire.BoundaryData boundaryData) {
        return new BoundaryData(
                boundaryData.getFrom(),
                boundaryData.getTo(),
                BoundaryData.Kind.values()[boundaryData.getKind()],
                boundaryData.getOfEquilibrium(),
                boundaryData.getStep(),
                Doubles.of(boundaryData.getData()));
    }

    public static Observation decode(Wire.Observation observation) {
        List<ElementValues> excerpts = observation.getExcerptsList().stream()
                .map(excerpt -> new ElementValues(
                        MeshCodec.decode(excerpt.getCell()).get(0), excerpt.getRows(), Doubles.of(excerpt.getValues())))
                .toList();
        return new Observation(
                observation.getPatch(),
                observation.getStep(),
                new StepReport(observation.getStableStep(), observation.getRecomputed(), observation.getRepairs()),
                Doubles.of(observation.getIntegrals()),
                decode(observation.getStatesList()),
                decode(observation.getWavesList()),
                excerpts,
                observation.getSliceList().stream().map(WireCodec::decode).toList(),
                observation.getVolumeList().stream().map(WireCodec::decode).toList(),
                MeshCodec.decode(observation.getRough()),
                MeshCodec.decode(observation.getUneven()),
                observation.getDigest().toByteArray());
    }

    private static Tile decode(Wire.Observation.Tile tile) {
        return new Tile(
                MeshCodec.decode(tile.getCell()).get(0),
                Tile.Scheme.values()[tile.getScheme()],
                tile.getEdge(),
                Doubles.of(tile.getValues()));
    }

    private static List<Sample> decode(List<Wire.Observation.Sample> samples) {
        return samples.stream()
                .map(sample -> new Sample(sample.getPoint(), Doubles.of(sample.getValues())))
                .toList();
    }
}
