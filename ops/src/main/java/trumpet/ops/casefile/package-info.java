/** Reading and checking case files and cluster files. */
@NullMarked
package trumpet.ops.casefile;

import org.jspecify.annotations.NullMarked;
