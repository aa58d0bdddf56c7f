/**
 * Bytes to samples and back.
 *
 * <p>Each frame carries one <em>packet</em>: a numbered, checksummed and whitened part of the
 * stream. The receiver finds a frame by trial decoding, takes the gain and the noise from the
 * samples, and then cuts frame after frame until they stop decoding. Packets that arrive are put
 * together by their numbers.
 */
@NullMarked
package org.leechcodes.io.modem;

import org.jspecify.annotations.NullMarked;
