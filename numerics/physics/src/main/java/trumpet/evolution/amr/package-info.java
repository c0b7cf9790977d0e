/** Adaptive mesh refinement: which cells are refined, and which have subcells. */
@NullMarked
package trumpet.evolution.amr;

import org.jspecify.annotations.NullMarked;
