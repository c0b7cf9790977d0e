package trumpet.scheme.patch;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import trumpet.kernels.Lanes;
import trumpet.scheme.element.Element;
import trumpet.scheme.element.Predictor;
import trumpet.scheme.element.Workspace;
import trumpet.scheme.mesh.Cell;
import trumpet.scheme.mesh.Mesh;
import trumpet.scheme.mesh.Patch;

/**
 * Advances one patch. A step has three phases, each of which starts as soon as the parcels that it needs are in: offer
 * the state to subcell neighbours; predict; correct. Terms are added in a fixed order, so the result does not depend
 * on the order in which parcels arrive.
 */
public final class PatchStepper {
    private enum Phase {
        OFFER,
        PREDICT,
        CORRECT
    }

    /** DG members that are predicted together, one in each vector lane. */
    private record Batch(List<Member> members, Element[] elements, boolean resolvedInTime) {}

    private final Patch patch;
    private final Wiring wiring;
    private final Channel[] incoming;
    private final Channel[] outgoing;
    private final List<Batch> batches = new ArrayList<>();
    private final List<Member> subcellMembers;
    private final double[][] predicted;
    private final long stepsPerCoarseStep;
    private Phase phase = Phase.OFFER;
    private long step;
    private long lastStep;
    private double startTime;
    private double stepLength;
    private double stableStep;

    /** The elements follow the patch's cells, and have taken {@code coarseSteps} steps of the coarsest level. */
    public PatchStepper(Mesh mesh, Patch patch, List<Element> elements, long coarseSteps, Workspace workspace) {
        this.patch = patch;
        wiring = new Wiring(mesh, patch, elements, workspace);
        incoming = wiring.incoming().toArray(Channel[]::new);
        outgoing = wiring.outgoing().toArray(Channel[]::new);
        subcellMembers = wiring.members.stream()
                .filter(member -> member.element.representation().isSubcell())
                .toList();
        predicted = new double[subcellMembers.size()][];
        boolean needsMoreTimes = workspace.method().degree() > Predictor.HIGHEST_RUNGE_KUTTA_DEGREE;
        for (boolean resolved : new boolean[] {false, true}) {
            List<Member> group = wiring.members.stream()
                    .filter(member -> !member.element.representation().isSubcell()
                            && resolved == (needsMoreTimes && member.hasFinerNeighbour))
                    .toList();
            for (int first = 0; first < group.size(); first += Lanes.COUNT) {
                List<Member> members = group.subList(first, Math.min(group.size(), first + Lanes.COUNT));
                batches.add(new Batch(
                        members, members.stream().map(member -> member.element).toArray(Element[]::new), resolved));
            }
        }
        stepsPerCoarseStep = Cell.scale(patch.level());
        step = coarseSteps * stepsPerCoarseStep;
        lastStep = step;
    }

    /** Allows one more step of the coarsest level. */
    public void begin(double time, double coarseStep) {
        startTime = time;
        stepLength = coarseStep / (double) stepsPerCoarseStep;
        lastStep += stepsPerCoarseStep;
        stableStep = Double.POSITIVE_INFINITY;
    }

    public void receive(Parcel parcel) {
        for (Channel channel : incoming) {
            if (channel.peer == parcel.from() && channel.kind == parcel.kind()) {
                channel.accept(parcel);
                return;
            }
        }
        throw new IllegalStateException(
                "Patch " + patch.id() + " expects no " + parcel.kind() + " from patch " + parcel.from());
    }

    /** Does all that the parcels received so far allow, and says whether the coarse step is complete. */
    public boolean advance(Workspace workspace, Consumer<Parcel> post) {
        while (step < lastStep && isReady()) {
            switch (phase) {
                case OFFER -> offer(workspace, post);
                case PREDICT -> predict(workspace, post);
                case CORRECT -> correct(workspace, post);
            }
        }
        return step == lastStep;
    }

    /** Makes the initial data admissible, as the end of a step would. */
    public void settleInitialData(Workspace workspace) {
        stableStep = Double.POSITIVE_INFINITY;
        settle(workspace, 0);
    }

    /** The longest step of the coarsest level that would have been stable here throughout the last one. */
    public double stableCoarseStep() {
        return stableStep * (double) stepsPerCoarseStep;
    }

    /** The time that this patch has reached, in steps of the coarsest level. */
    public double coarseSteps() {
        return (double) step / (double) stepsPerCoarseStep;
    }

    /** The patches whose parcels hold this one up. */
    public List<Integer> awaited() {
        return Arrays.stream(incoming)
                .filter(channel -> step < lastStep && isMissing(channel))
                .map(channel -> channel.peer)
                .toList();
    }

    private boolean isReady() {
        for (Channel channel : incoming) {
            if (isMissing(channel)) {
                return false;
            }
        }
        return true;
    }

    private boolean isMissing(Channel channel) {
        return phase == (channel.kind == Parcel.Kind.GHOSTS ? Phase.PREDICT : Phase.CORRECT)
                && !channel.tryReceive(step);
    }

    private int third() {
        return (int) (step % Cell.REFINEMENT);
    }

    private static Phase fillingPhase(Channel channel) {
        return switch (channel.kind) {
            case GHOSTS -> channel.levelStep > 0 ? Phase.PREDICT : Phase.OFFER;
            case TRACES -> Phase.PREDICT;
            case FACE_TERMS -> Phase.CORRECT;
        };
    }

    private void open() {
        for (Channel channel : outgoing) {
            if (fillingPhase(channel) == phase) {
                double[] data = channel.open(step);
                if (phase == Phase.CORRECT && third() == 0) {
                    Arrays.fill(data, 0);
                }
            }
        }
    }

    /** A coarser patch hears from this one twice in three steps: its ghosts at the start, its face terms at the end. */
    private void send(Consumer<Parcel> post) {
        for (Channel channel : outgoing) {
            if (fillingPhase(channel) == phase
                    && (channel.levelStep >= 0 || third() == (phase == Phase.OFFER ? 0 : 2))) {
                post.accept(channel.parcel(patch.id(), step));
            }
        }
    }

    private void offer(Workspace workspace, Consumer<Parcel> post) {
        open();
        for (Member member : wiring.members) {
            member.offerState(workspace, third() == 0);
        }
        send(post);
        phase = Phase.PREDICT;
    }

    private void predict(Workspace workspace, Consumer<Parcel> post) {
        open();
        wiring.inner.use(workspace.traces(wiring.inner.length()));
        // Subcell members read their neighbours' old states, so they go first and change nothing yet.
        for (int n = 0; n < predicted.length; n++) {
            predicted[n] = predictSubcells(subcellMembers.get(n), workspace);
        }
        for (int n = 0; n < predicted.length; n++) {
            workspace.recycle(subcellMembers.get(n).element.replaceState(predicted[n]));
        }
        for (Batch batch : batches) {
            Predictor predictor = workspace.predictor(batch.resolvedInTime());
            predictor.advance(batch.elements(), stepLength, workspace.evaluator(patch.level()));
            for (int lane = 0; lane < batch.elements().length; lane++) {
                batch.members()
                        .get(lane)
                        .publish(predictor.prediction(lane), batch.elements()[lane].state(), stepLength, workspace);
            }
        }
        send(post);
        for (FaceTerm term : wiring.innerTerms) {
            term.apply(workspace, stepLength, third());
        }
        phase = Phase.CORRECT;
    }

    private double[] predictSubcells(Member member, Workspace workspace) {
        workspace.halo().setInside(member.element.state());
        for (GhostFace face : member.ghosts) {
            face.fill(workspace, third());
        }
        double[] next = workspace.takeState();
        workspace.subcells().advance(member.element, workspace.halo(), stepLength, next);
        member.publish(workspace.subcells(), next, stepLength, workspace);
        return next;
    }

    private void correct(Workspace workspace, Consumer<Parcel> post) {
        open();
        for (FaceTerm term : wiring.outerTerms) {
            term.apply(workspace, stepLength, third());
        }
        send(post);
        step++;
        settle(workspace, startTime + stepLength * (double) (stepsPerCoarseStep - (lastStep - step)));
        phase = Phase.OFFER;
    }

    private void settle(Workspace workspace, double time) {
        for (Member member : wiring.members) {
            stableStep = Math.min(stableStep, workspace.settler().settle(member.element, time));
        }
    }
}
