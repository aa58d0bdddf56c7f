/**
 * Reads a lattice from a basis, a generating set or a Gram matrix, as computer algebra systems
 * print them.
 */
@NullMarked
package org.leechcodes.io.lattices;

import org.jspecify.annotations.NullMarked;
