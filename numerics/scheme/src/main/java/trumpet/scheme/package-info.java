/**
 * What the numerical schemes need to know of a system of equations and of the user's choice of method.
 *
 * <p>An <b>element</b> is the solution in one leaf cell of the mesh: a DG polynomial of degree N, or (2N + 1)ᵈ
 * subcells. Its face 2n is the lower one along axis n, and face 2n + 1 the upper.
 *
 * <p>With local time steps, a level takes three steps for one of the next coarser level. A <b>third</b>, numbered 0, 1
 * or 2, is the part of the coarser step that one of them covers. It is always 0 between levels that share their steps.
 *
 * <p>Other words are defined where they belong: row, lane, frame, block, group and run in {@link trumpet.kernels};
 * trace, face term and lift in {@link trumpet.scheme.element}; ghost, mortar and slot in
 * {@link trumpet.scheme.exchange}; and candidate and troubled cell in {@link trumpet.scheme.limiter}.
 */
@NullMarked
package trumpet.scheme;

import org.jspecify.annotations.NullMarked;
