/**
 * All code that uses the Vector API, which the decoder and the quantizers find as services. Each
 * class is the twin of a scalar one, takes plain arrays, and is tested against it for equal bits.
 */
@NullMarked
package org.leechcodes.vector;

import org.jspecify.annotations.NullMarked;
