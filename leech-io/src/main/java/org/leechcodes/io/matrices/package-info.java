/**
 * One reader for each format of parity-check matrix. {@link org.leechcodes.io.MatrixReader} chooses
 * among them.
 */
@NullMarked
package org.leechcodes.io.matrices;

import org.jspecify.annotations.NullMarked;
