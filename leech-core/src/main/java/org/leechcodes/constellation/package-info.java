/**
 * Encoding and demapping, the paper's section III.
 *
 * <p>The <em>fine lattice</em> is C + pZⁿ, and a <em>shaping</em> picks the points of it that are
 * sent. A <em>message</em> is (u, s): the code's k information symbols, and what the shaping adds.
 * With a shaping lattice Λ = pαΓ, the <em>coset leader</em> is x′ = enc(u) + p·s (lemma 1), and the
 * <em>point</em> is x′ − Q_Λ(x′) (section III-A). The <em>samples</em> are the point less its mean,
 * or plus a <em>dither</em> that both ends know.
 *
 * <p>A receiver scales the samples by SNR/(1 + SNR) (section VI-B) into <em>estimates</em> of the
 * point, decodes their residues modulo p, <em>lifts</em> each residue to the integer nearest its
 * estimate, and <em>demaps</em> that point to a message (section III-B).
 */
@NullMarked
package org.leechcodes.constellation;

import org.jspecify.annotations.NullMarked;
