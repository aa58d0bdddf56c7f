/**
 * The ways in to text files, matrices and lattices. The packages text, matrices and lattices below
 * this one do the reading.
 */
@NullMarked
package org.leechcodes.io;

import org.jspecify.annotations.NullMarked;
