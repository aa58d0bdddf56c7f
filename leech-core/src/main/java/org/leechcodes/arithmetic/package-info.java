/** Integer arithmetic that the hot loops of several packages share. */
@NullMarked
package org.leechcodes.arithmetic;

import org.jspecify.annotations.NullMarked;
