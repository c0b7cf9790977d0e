/** The validate command: runs the paper's cases, and sets what they give beside what is expected. */
@NullMarked
package trumpet.ops.validation;

import org.jspecify.annotations.NullMarked;
