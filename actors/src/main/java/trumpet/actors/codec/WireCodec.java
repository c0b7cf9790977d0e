package trumpet.actors.codec;

import java.nio.file.Path;
import java.time.Instant;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import trumpet.actors.Outcome;
import trumpet.actors.RunRequest;
import trumpet.evolution.Observation;
import trumpet.evolution.StepOrder;
import trumpet.evolution.Task;
import trumpet.evolution.amr.CellFlags;
import trumpet.physics.diagnostics.Counts;
import trumpet.physics.diagnostics.ElementValues;
import trumpet.proto.Stored;
import trumpet.proto.Wire;
import trumpet.scheme.exchange.BoundaryData;
import trumpet.scheme.mesh.Cell;
import trumpet.scheme.mesh.MeshChange;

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
                .addAllHoleRegions(StateCodec.encode(order.holeRegions()))
                .build();
    }

    public static Wire.BoundaryData encode(long coarseStep, BoundaryData boundaryData) {
        return Wire.BoundaryData.newBuilder()
                .setCoarseStep(coarseStep)
                .setFrom(boundaryData.from())
                .setTo(boundaryData.to())
                .setKind(boundaryData.kind().ordinal())
                .setOfEquilibrium(boundaryData.ofEquilibrium())
                .setStep(boundaryData.step())
                .setData(Doubles.toBytes(boundaryData.data()))
                .build();
    }

    /** All but the elements near the holes, which travel on their own. Each supervisor decodes its own part. */
    public static Wire.Observation encode(Observation observation) {
        Wire.Observation.Builder builder = Wire.Observation.newBuilder()
                .setPatch(observation.patch())
                .setStableStep(observation.stableStep())
                .setElementUpdates(observation.counts().elementUpdates())
                .setRecomputed(observation.counts().recomputed())
                .setRepairs(observation.counts().repairs())
                .setTroubled(MeshCodec.encode(observation.troubled()))
                .setRefine(MeshCodec.encode(observation.flags().refine()))
                .setKeep(MeshCodec.encode(observation.flags().keep()));
        observation.measurements().forEach((index, values) -> builder.putMeasurements(index, Doubles.toBytes(values)));
        return builder.build();
    }

    public static Wire.NearHoles encode(long step, List<ElementValues> nearHoles) {
        Wire.NearHoles.Builder builder = Wire.NearHoles.newBuilder().setStep(step);
        for (ElementValues element : nearHoles) {
            builder.addElementsBuilder()
                    .setCell(MeshCodec.encode(List.of(element.cell())))
                    .setRows(element.rows())
                    .setValues(Doubles.toBytes(element.values()));
        }
        return builder.build();
    }

    /** A regrid that so far has only the cells that change. */
    public static Wire.Regrid.Builder encode(MeshChange change) {
        return Wire.Regrid.newBuilder()
                .setRefine(MeshCodec.encode(change.refine()))
                .setCoarsen(MeshCodec.encode(change.coarsen()))
                .setAddSubcells(MeshCodec.encode(change.addSubcells()))
                .setRemoveSubcells(MeshCodec.encode(change.removeSubcells()));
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
                order.getStep(),
                order.getStart(),
                order.getEnd(),
                tasks,
                StateCodec.decode(order.getHoleRegionsList()));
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

    public static Counts counts(Wire.Observation observation) {
        return new Counts(observation.getElementUpdates(), observation.getRecomputed(), observation.getRepairs());
    }

    public static CellFlags flags(Wire.Observation observation) {
        return new CellFlags(MeshCodec.decode(observation.getRefine()), MeshCodec.decode(observation.getKeep()));
    }

    public static Map<Integer, double[]> measurements(Wire.Observation observation) {
        Map<Integer, double[]> measurements = new HashMap<>();
        observation.getMeasurementsMap().forEach((index, bytes) -> measurements.put(index, Doubles.of(bytes)));
        return measurements;
    }

    public static List<ElementValues> decode(Wire.NearHoles nearHoles) {
        return nearHoles.getElementsList().stream()
                .map(element -> new ElementValues(
                        MeshCodec.decode(element.getCell()).get(0), element.getRows(), Doubles.of(element.getValues())))
                .toList();
    }

    public static MeshChange decode(Wire.Regrid regrid) {
        Function<Stored.Cells, Set<Cell>> set = cells -> new HashSet<>(MeshCodec.decode(cells));
        return new MeshChange(
                set.apply(regrid.getRefine()),
                set.apply(regrid.getCoarsen()),
                set.apply(regrid.getAddSubcells()),
                set.apply(regrid.getRemoveSubcells()));
    }
}
