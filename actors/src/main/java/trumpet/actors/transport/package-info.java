/** Reliable, ordered delivery of messages between nodes. */
@NullMarked
package trumpet.actors.transport;

import org.jspecify.annotations.NullMarked;
