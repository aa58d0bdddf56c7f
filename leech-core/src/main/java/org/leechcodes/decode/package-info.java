/** Sum-product decoding over prime fields. */
@NullMarked
package org.leechcodes.decode;

import org.jspecify.annotations.NullMarked;
