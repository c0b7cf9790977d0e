/** Checkpoints on disk. */
@NullMarked
package trumpet.actors.storage;

import org.jspecify.annotations.NullMarked;
