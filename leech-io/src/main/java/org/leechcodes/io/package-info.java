/** File formats: rows of numbers, matrices, bases and designs. */
@NullMarked
package org.leechcodes.io;

import org.jspecify.annotations.NullMarked;
