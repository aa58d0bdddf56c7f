/**
 * The storage of sparse matrices, on which families, encoders and the search for short vectors all
 * work.
 */
@NullMarked
package org.leechcodes.code.sparse;

import org.jspecify.annotations.NullMarked;
