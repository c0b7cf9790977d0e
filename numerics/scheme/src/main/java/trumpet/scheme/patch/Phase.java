package trumpet.scheme.patch;

import trumpet.scheme.exchange.BoundaryData;
import trumpet.scheme.exchange.Channel;

/**
 * The parts of a patch's step. Each starts when the messages that it needs are in. The last three are the limiter's.
 */
enum Phase {
    /** Sends the old state to the neighbours that need ghosts and, with the limiter, its ranges. */
    OFFER,
    /** Advances each element without its neighbours' face terms, adds those within the patch, and sends traces. */
    PREDICT,
    /** Adds the face terms with other patches, applies well-balancing, and finds the troubled cells. */
    CORRECT,
    /** Gives ghosts to troubled neighbours. */
    SHARE,
    /** Takes the step again on subcells for the troubled cells. */
    RECOMPUTE,
    /** The flux correction: replaces the face terms on both sides of the troubled cells' faces. */
    CORRECT_FLUXES;

    /** The phase that cannot start without this kind of message. */
    static Phase awaiting(BoundaryData.Kind kind) {
        return switch (kind) {
            case GHOSTS -> PREDICT;
            case TRACES, FACE_TERMS, RANGES -> CORRECT;
            case FLAGS -> SHARE;
            case LIMITER_GHOSTS -> RECOMPUTE;
            case LIMITER_TRACES -> CORRECT_FLUXES;
        };
    }

    /** The phase that writes and sends a channel's message. {@code last} is the phase that ends a step. */
    static Phase filling(Channel channel, Phase last) {
        return switch (channel.kind) {
            case GHOSTS -> channel.levelStep > 0 ? PREDICT : OFFER;
            case RANGES -> OFFER;
            case TRACES -> PREDICT;
            case FACE_TERMS -> last;
            case FLAGS -> CORRECT;
            case LIMITER_GHOSTS -> SHARE;
            case LIMITER_TRACES -> RECOMPUTE;
        };
    }
}
