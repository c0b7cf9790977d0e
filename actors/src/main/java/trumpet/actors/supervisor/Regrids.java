package trumpet.actors.supervisor;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import trumpet.evolution.StepControl;
import trumpet.evolution.StepOrder;
import trumpet.evolution.Task;
import trumpet.proto.Wire;
import trumpet.scheme.mesh.MeshPlan;

/**
 * Takes the nodes through each regrid, one at a time. With a forecast, the patches at risk are held, orders go on for
 * all others, and the decision is sent as soon as it is made. Without one, no order is issued until the regrid's step
 * is complete and the nodes are ready. Both ways give the same bits.
 */
final class Regrids {
    /** A regrid that has fallen due, and is not yet done. */
    private static final class Open {
        final long step;

        /** No step follows it in this run, so its mesh is only noted in the checkpoint. */
        final boolean isLast;

        @Nullable
        Set<Integer> patchesAtRisk;

        GenerationEvent.@Nullable RegridDecision decision;

        boolean stepComplete;
        boolean passed;
        boolean sent;
        int unreadyNodes;
        double stableStep = Double.POSITIVE_INFINITY;

        Open(long step, boolean isLast) {
            this.step = step;
            this.isLast = isLast;
        }
    }

    private final StepControl stepControl;
    private final int nodes;
    private final Consumer<Wire.Envelope.Builder> tellNodes;
    private final boolean trustsForecasts;
    private final Deque<Open> open = new ArrayDeque<>();

    /** A checkpoint may have been written between the decision of a regrid and the regrid itself. */
    Regrids(StepControl stepControl, int nodes, Consumer<Wire.Envelope.Builder> tellNodes, boolean trustsForecasts) {
        this.stepControl = stepControl;
        this.nodes = nodes;
        this.tellNodes = tellNodes;
        this.trustsForecasts = trustsForecasts;
        if (stepControl.state().nextPlan() != null) {
            open.add(new Open(stepControl.state().step(), stepControl.hasReachedEnd()));
            open.getLast().stepComplete = true;
        }
    }

    void due(StepOrder order) {
        open.add(new Open(order.step(), stepControl.isLast(order)));
    }

    private Open at(long step) {
        return open.stream().filter(regrid -> regrid.step == step).findFirst().orElseThrow();
    }

    void forecast(GenerationEvent.RegridForecast forecast) {
        at(forecast.step()).patchesAtRisk = forecast.patchesAtRisk();
    }

    void decided(GenerationEvent.RegridDecision decision) {
        at(decision.message().getStep()).decision = decision;
    }

    void nodeReady(double stableStep) {
        Open regrid = open.getFirst();
        regrid.stableStep = Math.min(regrid.stableStep, stableStep);
        regrid.unreadyNodes--;
    }

    /** The state after a step needs the regrid before it to be done, and its own regrid to be decided. */
    boolean allowCompleting(StepOrder order) {
        return open.isEmpty()
                || (!open.getFirst().stepComplete && (!order.has(Task.REGRID) || open.getFirst().decision != null));
    }

    /** Notes that a step is complete, and returns the plan of the next mesh if that is another. */
    @Nullable
    MeshPlan completed(StepOrder order) {
        if (!order.has(Task.REGRID)) {
            return null;
        }
        open.getFirst().stepComplete = true;
        GenerationEvent.RegridDecision decision = requireNonNull(open.getFirst().decision);
        return decision.changesMesh() ? decision.mesh().plan() : null;
    }

    /** Whether the nodes have begun a regrid, which must be done before the generation can end. */
    boolean isUnderWay() {
        return !open.isEmpty() && (open.getFirst().passed || open.getFirst().sent);
    }

    /**
     * Does what is possible now, and returns the decision of a regrid that is thereby done.
     *
     * @param goesOn false if the generation is ending, and so begins no regrid
     */
    Optional<GenerationEvent.RegridDecision> advance(boolean goesOn) {
        Open regrid = open.peekFirst();
        if (regrid == null) {
            return Optional.empty();
        }
        boolean mayBegin = goesOn && !regrid.isLast;
        if (mayBegin && !regrid.stepComplete && !isUnderWay()) {
            passIfForeseen(regrid);
        }
        GenerationEvent.RegridDecision decision = regrid.decision;
        if (decision == null) {
            return Optional.empty();
        }
        if (regrid.passed && !decision.foreseen()) {
            throw new StepControl.UnforeseenRegridException(regrid.step, "changes patches that were not foreseen");
        }
        if (!regrid.sent && (regrid.passed || (mayBegin && regrid.stepComplete && !decision.changesNothing()))) {
            regrid.sent = true;
            regrid.unreadyNodes = nodes;
            tellNodes.accept(Wire.Envelope.newBuilder().setRegrid(decision.message()));
        }
        if (!regrid.stepComplete || !(regrid.sent ? regrid.unreadyNodes == 0 : decision.changesNothing())) {
            return Optional.empty();
        }
        open.removeFirst();
        stepControl.regridded(regrid.stableStep, decision.mayChangeAgain());
        return Optional.of(decision);
    }

    private void passIfForeseen(Open regrid) {
        Set<Integer> patchesAtRisk = regrid.patchesAtRisk;
        if (patchesAtRisk != null
                && trustsForecasts
                && stepControl.mayPassRegrid()
                && (regrid.decision == null || regrid.decision.foreseen())) {
            regrid.passed = true;
            tellNodes.accept(
                    Wire.Envelope.newBuilder().setHold(Wire.Hold.newBuilder().addAllPatches(patchesAtRisk)));
            stepControl.passRegrid();
        }
    }
}
