/** The actors of every node: its agent, its share of the mesh, and the patches. */
@NullMarked
package trumpet.actors.node;

import org.jspecify.annotations.NullMarked;
