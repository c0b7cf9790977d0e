/** The domain, its tree of cells, and the patches that the cells form. */
@NullMarked
package trumpet.scheme.mesh;

import org.jspecify.annotations.NullMarked;
