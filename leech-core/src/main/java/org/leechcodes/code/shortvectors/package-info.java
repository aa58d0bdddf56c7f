/**
 * Searches for the codewords that lift to short lattice vectors. They all walk along the columns of
 * degree 2, with one {@link org.leechcodes.code.shortvectors.Walker}.
 */
@NullMarked
package org.leechcodes.code.shortvectors;

import org.jspecify.annotations.NullMarked;
