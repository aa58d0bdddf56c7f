/** Bytes to samples and back: framing, whitening, channel estimation and threaded streaming. */
@NullMarked
package org.leechcodes.io.modem;

import org.jspecify.annotations.NullMarked;
