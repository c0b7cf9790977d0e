package trumpet.scheme.patch;

import trumpet.scheme.exchange.BoundaryData;
import trumpet.scheme.exchange.Channel;

/**
 * The parts of a patch's step. Each starts when the messages that it needs are in. The last three are the limiter's.
 */
enum Phase {
    /** Offers the state to subcell neighbours. */
    OFFER,
    PREDICT,
    /** Adds the face terms, and judges the result. */
    CORRECT,
    /** Gives ghosts to rejected neighbours. */
    SHARE,
    /** Takes the step again on subcells for the troubled cells. */
    RECOMPUTE,
    /** Replaces the terms of their faces. */
    CORRECT_FLUXES;

    static Phase awaiting(BoundaryData.Kind kind) {
        return switch (kind) {
            case GHOSTS -> PREDICT;
            case TRACES, FACE_TERMS, RANGES -> CORRECT;
            case FLAGS -> SHARE;
            case LIMITER_GHOSTS -> RECOMPUTE;
            case LIMITER_TRACES -> CORRECT_FLUXES;
        };
    }

    /** {@code last} is the phase that ends a step. */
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
