/**
 * SIMD code. Every result is independent of the number of lanes. These words describe how data is laid out, here and in
 * the schemes:
 *
 * <ul>
 *   <li>A <b>row</b> is one of the quantities that a grid point holds, such as α or γ̃ₓₓ. Data that is stored "point by
 *       point" has all rows of one point, then all rows of the next.
 *   <li>A <b>lane</b> is one of the {@link Lanes#COUNT} doubles of a SIMD vector. Kernels take one point in each lane,
 *       so "rows of lanes" are one vector for each quantity, one after the other.
 *   <li>A <b>frame</b> is the array through which a generated kernel takes its inputs and gives its outputs, as rows of
 *       lanes; see {@link Frame}.
 *   <li>A <b>block</b> holds four neighbouring points along x in its four <b>places</b>: row 0 of all four, then row 1,
 *       and so on. Kernels read it without a transpose; see {@link Blocks}.
 *   <li>A <b>group</b> is the points of one block that go into the same vector: all four, or two on a CPU with two
 *       lanes.
 *   <li>A <b>run</b> is a stretch of consecutive entries of an array, given by its start and its length.
 * </ul>
 *
 * <p>An integer that follows an array among a method's parameters ({@code at}, {@code from}, {@code to}) is where the
 * data starts in that array. The names of vector methods start with {@code simd}, by which config/jvm.options finds
 * them.
 */
@NullMarked
package trumpet.kernels;

import org.jspecify.annotations.NullMarked;
