/**
 * Shaping lattices Γ and their quantizers, the Q of the paper's equation 4.
 *
 * <p>A lattice is given by a lower-triangular basis T. Its <em>box</em>, 0 ≤ s_i &lt; T_ii, holds
 * one point of each coset in Zⁿ (lemma 1), and its <em>period</em> is the least M with M·Zⁿ inside
 * it. A quantizer finds a nearest point exactly, in integers, with a <em>scale</em> as the targets'
 * common denominator. Ties fall the same way on every machine.
 */
@NullMarked
package org.leechcodes.lattice;

import org.jspecify.annotations.NullMarked;
