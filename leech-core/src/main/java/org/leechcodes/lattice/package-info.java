/** Integer shaping lattices, their triangular bases and their nearest-point quantizers. */
@NullMarked
package org.leechcodes.lattice;

import org.jspecify.annotations.NullMarked;
