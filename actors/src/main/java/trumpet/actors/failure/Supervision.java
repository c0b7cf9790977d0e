package trumpet.actors.failure;

import java.util.function.Consumer;
import org.apache.pekko.actor.typed.Behavior;
import org.apache.pekko.actor.typed.BehaviorInterceptor;
import org.apache.pekko.actor.typed.SupervisorStrategy;
import org.apache.pekko.actor.typed.TypedActorContext;
import org.apache.pekko.actor.typed.javadsl.Behaviors;
import trumpet.proto.Wire;

/**
 * The supervision strategy of a run's actors. One that throws is stopped, never restarted: its state is part of a step
 * that others have built on, so only a roll-back can replace it. Its failure is reported before it has stopped.
 */
public final class Supervision {
    private Supervision() {}

    public static <T> Behavior<T> of(Class<T> messages, Behavior<T> behavior, Consumer<Throwable> report) {
        return Behaviors.supervise(Behaviors.intercept(() -> new Reporter<>(messages, report), behavior))
                .onFailure(SupervisorStrategy.stop());
    }

    /** Whether the message to the user says all there is to say, as it does of a full disk or an unstable step. */
    public static boolean isExplained(Throwable thrown) {
        return Failures.of(thrown, "").getKind() != Wire.Failure.Kind.FAULT;
    }

    private static final class Reporter<T> extends BehaviorInterceptor<T, T> {
        private final Consumer<Throwable> report;

        Reporter(Class<T> messages, Consumer<Throwable> report) {
            super(messages);
            this.report = report;
        }

        @Override
        public Behavior<T> aroundStart(TypedActorContext<T> context, PreStartTarget<T> target) {
            try {
                return target.start(context);
            } catch (Exception | Error e) {
                return fail(context, e);
            }
        }

        @Override
        public Behavior<T> aroundReceive(TypedActorContext<T> context, T message, ReceiveTarget<T> target) {
            try {
                return target.apply(context, message);
            } catch (Exception | Error e) {
                return fail(context, e);
            }
        }

        /** Pekko logs the stack and stops the actor. It would end the whole node for an Error that was not wrapped. */
        private Behavior<T> fail(TypedActorContext<T> context, Throwable thrown) {
            report.accept(thrown);
            String failed = context.asJava().getSelf().path().toStringWithoutAddress() + " failed";
            if (isExplained(thrown)) {
                context.asJava().getLog().debug(failed, thrown);
                return Behaviors.stopped();
            }
            throw new IllegalStateException(failed, thrown);
        }
    }
}
