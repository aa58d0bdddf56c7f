/**
 * The nearest point of the Leech lattice, by an exhaustive search over the hexacode. {@link
 * org.leechcodes.lattice.leech.LeechSearch} gives the method and its words.
 */
@NullMarked
package org.leechcodes.lattice.leech;

import org.jspecify.annotations.NullMarked;
