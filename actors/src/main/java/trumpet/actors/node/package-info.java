/** The actors of every node: its agent, its patch manager, and the patches. */
@NullMarked
package trumpet.actors.node;

import org.jspecify.annotations.NullMarked;
