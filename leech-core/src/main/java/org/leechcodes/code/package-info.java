/**
 * Linear codes over F_p, from which Construction A makes the fine lattice C + pZⁿ (the paper's
 * section II).
 *
 * <p>A code is the null space of a sparse matrix H, whose rows are <em>checks</em> and whose
 * columns are <em>symbols</em>. A <em>family</em> draws such matrices at random. Ours are
 * <em>dual-diagonal</em> (section V, equations 11 and 12): the parity symbols form a
 * <em>chain</em>, each following from the one before, so encoding is linear in n. Any other matrix
 * is brought close to a triangle, and the few rows left, its <em>gap</em>, are solved densely.
 */
@NullMarked
package org.leechcodes.code;

import org.jspecify.annotations.NullMarked;
