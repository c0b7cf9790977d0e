/**
 * The actors that exist once in a run: they order steps, change the mesh, reduce diagnostics, commit checkpoints and
 * recover.
 */
@NullMarked
package trumpet.actors.supervisor;

import org.jspecify.annotations.NullMarked;
