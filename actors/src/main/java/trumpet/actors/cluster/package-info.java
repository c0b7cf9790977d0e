/** Pekko's configuration, and the checks that a node passes before it joins. */
@NullMarked
package trumpet.actors.cluster;

import org.jspecify.annotations.NullMarked;
