package trumpet.actors.supervisor;

import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.apache.pekko.actor.typed.ActorRef;
import org.apache.pekko.actor.typed.Behavior;
import org.apache.pekko.actor.typed.javadsl.AbstractBehavior;
import org.apache.pekko.actor.typed.javadsl.ActorContext;
import org.apache.pekko.actor.typed.javadsl.Behaviors;
import org.apache.pekko.actor.typed.javadsl.Receive;
import org.jspecify.annotations.Nullable;
import trumpet.actors.Host;
import trumpet.actors.Outcome;
import trumpet.actors.RunOutput;
import trumpet.actors.RunRequest;
import trumpet.actors.cluster.PekkoSettings;
import trumpet.actors.protocol.Failures;
import trumpet.actors.protocol.Post;
import trumpet.actors.storage.CheckpointStore;
import trumpet.actors.storage.Fence;
import trumpet.physics.run.Snapshot;
import trumpet.proto.Wire;

/**
 * The singleton that keeps a run going. Whenever the nodes change or something breaks, it starts a new generation from
 * the newest checkpoint. It needs nothing but the run directory and the nodes' greetings, so it can move to any node.
 */
public final class RunSupervisor extends AbstractBehavior<RunSupervisor.Message> {
    /** What a supervisor receives. */
    public sealed interface Message {}

    record Mail(Post.Delivery delivery) implements Message {}

    /** A generation's writer has finished a piece of output, or a checkpoint. */
    record Saved(long generation, boolean checkpoint) implements Message {}

    private record Greeting(Wire.Hello hello) implements Message {}

    private enum Chore implements Message {
        REVIEW,
        WRITER_STOPPED
    }

    /** How a run ended, while its writers are still stopping. */
    private record Ending(Outcome outcome, @Nullable Snapshot closing) {}

    private static final Duration REVIEW_INTERVAL = Duration.ofMillis(500);

    private final Host host;
    private final Post post;
    private final Roster roster = new Roster();
    private final Set<String> placesOfFaults = new HashSet<>();
    private @Nullable Fence fence;
    private @Nullable Engagement engagement;
    private RunOutput.@Nullable Progress progress;
    private @Nullable Ending ending;
    private @Nullable Farewell farewell;
    private int stoppingWriters;

    /** Greetings are all that reaches it from other nodes directly; letters come through the post. */
    public static Behavior<Wire.Hello> create(Host host, Post post) {
        return Behaviors.setup(door -> {
            ActorRef<Message> supervisor = door.spawn(
                    Behaviors.<Message>setup(context -> Behaviors.withTimers(timers -> {
                        timers.startTimerWithFixedDelay(Chore.REVIEW, REVIEW_INTERVAL);
                        return new RunSupervisor(context, host, post);
                    })),
                    "run",
                    PekkoSettings.SUPERVISION);
            post.registerSupervisor(delivery -> supervisor.tell(new Mail(delivery)));
            return Behaviors.receiveMessage(hello -> {
                supervisor.tell(new Greeting(hello));
                return Behaviors.same();
            });
        });
    }

    private RunSupervisor(ActorContext<Message> context, Host host, Post post) {
        super(context);
        this.host = host;
        this.post = post;
    }

    @Override
    public Receive<Message> createReceive() {
        return newReceiveBuilder()
                .onAnyMessage(message -> {
                    try {
                        handle(message);
                    } catch (IOException | RuntimeException | OutOfMemoryError e) {
                        Wire.Failure failure = Failures.of(e, "the supervisor");
                        end(new Outcome(Outcome.Status.FAILED, failure.getCause()), null);
                    }
                    if (ending != null && farewell == null && stoppingWriters == 0) {
                        farewell = new Farewell(post, conclude(ending), roster.present());
                    }
                    return farewell != null && farewell.finishIfDone() ? Behaviors.ignore() : this;
                })
                .build();
    }

    private void handle(Message message) throws IOException {
        if (message instanceof Mail mail) {
            read(mail.delivery());
        } else if (message instanceof Saved saved) {
            if (engagement != null && saved.generation() == engagement.fence.generation()) {
                engagement.generation.saved(saved.checkpoint());
            }
        } else if (message instanceof Greeting greeting) {
            roster.greet(greeting.hello());
        } else if (message.equals(Chore.WRITER_STOPPED)) {
            stoppingWriters--;
        } else if (engagement != null) {
            review(engagement);
        }
        if (engagement != null) {
            finishIfOver(engagement);
        } else if (ending == null && stoppingWriters == 0) {
            startIfPossible();
        }
    }

    private void read(Post.Delivery delivery) throws IOException {
        Wire.Letter letter = delivery.letter();
        if (letter.hasFarewell() && farewell != null) {
            farewell.answered(delivery.from());
        } else if (engagement != null && letter.getGeneration() == engagement.fence.generation()) {
            if (letter.hasFailure()) {
                fail(engagement, letter.getFailure());
            } else {
                engagement.generation.read(letter);
            }
        }
    }

    private void startIfPossible() throws IOException {
        roster.refresh(getContext().getSystem(), post.self());
        RunRequest request = roster.request().orElse(null);
        // A supervisor that another has superseded, or whose node is leaving, waits for its end.
        if (request == null
                || !roster.isSettled()
                || roster.isDismissed(post.self())
                || (fence != null && !fence.isCurrent())) {
            return;
        }
        Fence latest = Fence.latest(request.directory());
        if (!latest.belongsTo(request.launch()) && roster.workers().size() < request.minNodes()) {
            if (roster.wantsStop()) {
                end(
                        new Outcome(
                                Outcome.Status.STOPPED, "stopped while waiting for " + request.minNodes() + " nodes"),
                        null);
            }
            return;
        }
        dismissLeavers();
        if (!roster.isDismissed(post.self())) {
            boolean takingOver = fence == null;
            fence = latest.next(request.launch());
            if (takingOver && fence.recoveries() > latest.recoveries()) {
                notice("lost the supervisor's node; rolling back to the last checkpoint");
            }
            engagement = new Engagement(
                    getContext(),
                    host,
                    request,
                    fence,
                    new Crew(post, fence.generation(), roster.workers()),
                    this::notice);
        }
    }

    private void dismissLeavers() {
        List<Wire.Hello> workers = roster.workers();
        for (Wire.Hello node : roster.present()) {
            if (!workers.contains(node)) {
                roster.dismiss(node.getNode());
                Farewell.dismiss(
                        post,
                        node.getNode(),
                        new Outcome(Outcome.Status.LEFT, "this node has handed its patches over"));
            }
        }
    }

    private void review(Engagement current) throws IOException {
        roster.refresh(getContext().getSystem(), post.self());
        Generation generation = current.generation;
        List<String> lost = generation.crew.ids().stream()
                .filter(node -> !roster.isMember(node))
                .map(Post::hostAndPort)
                .toList();
        if (!lost.isEmpty() || !current.fence.isCurrent()) {
            notice("lost " + String.join(" and ", lost) + "; rolling back to the last checkpoint");
            disengage();
            return;
        }
        Set<Wire.NodeId> wanted =
                roster.workers().stream().map(Wire.Hello::getNode).collect(Collectors.toSet());
        if (mustStop() || !wanted.equals(Set.copyOf(generation.crew.ids()))) {
            generation.windDown();
        }
        RunOutput.Progress now = generation.progress(roster);
        generation.write(output -> output.report(now));
        generation.crew.tellAll(Wire.Letter.newBuilder().setInquiry(Wire.Signal.getDefaultInstance()));
        if (current.watchdog.isStalled(roster.activity(), !roster.isAllReachable())) {
            fail(
                    current,
                    Wire.Failure.newBuilder()
                            .setPlace("step " + now.state().step())
                            .setCause(current.watchdog.report(now.patches()))
                            .build());
        }
    }

    private boolean mustStop() {
        RunRequest request = roster.request().orElseThrow();
        return roster.wantsStop()
                || Duration.between(request.launch(), Instant.now())
                                .compareTo(host.plan(request).wallLimit())
                        >= 0;
    }

    private void finishIfOver(Engagement current) throws IOException {
        Snapshot closing = current.generation.result().orElse(null);
        if (closing == null) {
            return;
        }
        current.fence.handOver();
        if (current.generation.hasReachedEnd()) {
            end(new Outcome(Outcome.Status.FINISHED, ""), closing);
        } else if (mustStop()) {
            end(
                    new Outcome(
                            Outcome.Status.STOPPED,
                            roster.wantsStop() ? "stopped on request" : "stopped at the wall-time limit"),
                    closing);
        } else {
            disengage();
        }
    }

    private void fail(Engagement current, Wire.Failure failure) throws IOException {
        if (failure.getKind() == Wire.Failure.Kind.DAMAGED_CHECKPOINT) {
            current.fence.handOver();
            new CheckpointStore(roster.request().orElseThrow().directory())
                    .setAside(current.generation.origin.orElseThrow(), failure.getCause(), this::notice);
            disengage();
        } else if (failure.getKind() == Wire.Failure.Kind.FATAL) {
            end(new Outcome(Outcome.Status.FAILED, failure.getCause()), null);
        } else if (placesOfFaults.add(failure.getPlace())) {
            notice("fault in " + failure.getPlace() + " (" + failure.getCause()
                    + "); rolling back to the last checkpoint");
            disengage();
        } else {
            end(
                    new Outcome(
                            Outcome.Status.FAILED,
                            "the same fault came twice, in " + failure.getPlace() + ": " + failure.getCause()),
                    null);
        }
    }

    private void disengage() {
        if (engagement != null) {
            progress = engagement.generation.progress(roster);
            engagement.end(getContext(), Chore.WRITER_STOPPED);
            stoppingWriters += Engagement.WRITERS;
            engagement = null;
        }
    }

    private void end(Outcome outcome, @Nullable Snapshot closing) {
        disengage();
        if (ending == null) {
            ending = new Ending(outcome, closing);
        }
    }

    /** Writes the summary. If that fails, so does the run. */
    private Outcome conclude(Ending end) {
        RunRequest request = roster.request().orElse(null);
        if (request == null || (fence != null && !fence.isCurrent())) {
            return end.outcome();
        }
        if (fence != null) {
            new CheckpointStore(request.directory()).removeUnfinished(fence.generation());
        }
        try {
            host.output(request).finish(end.outcome(), progress, end.closing());
            return end.outcome();
        } catch (IOException | RuntimeException e) {
            boolean failedBefore = end.outcome().status() == Outcome.Status.FAILED;
            return failedBefore
                    ? end.outcome()
                    : new Outcome(
                            Outcome.Status.FAILED, Failures.of(e, "the summary").getCause());
        }
    }

    private void notice(String text) {
        if (fence == null || fence.isCurrent()) {
            roster.request().ifPresent(request -> host.output(request).notice(text));
        }
    }
}
