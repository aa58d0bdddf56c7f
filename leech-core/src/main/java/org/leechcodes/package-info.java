/**
 * Lattice codes on the Gaussian channel, after N. di Pietro and J. J. Boutros, "Leech
 * Constellations of Construction-A Lattices" (IEEE Transactions on Communications, 2017). Comments
 * call that <em>the paper</em>, and cite its sections, lemma and equations.
 *
 * <p>Data flows one way: bits, a <em>message</em>, a lattice <em>point</em>, <em>samples</em>, and
 * back. A <em>frame</em> is the n samples of one point. Start at {@link
 * org.leechcodes.design.Presets}.
 */
@NullMarked
package org.leechcodes;

import org.jspecify.annotations.NullMarked;
