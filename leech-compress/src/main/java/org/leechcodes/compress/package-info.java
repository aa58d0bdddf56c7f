/**
 * Compresses arrays of floats to within a fraction of a dB of the Gaussian rate-distortion bound.
 * Start at {@link org.leechcodes.compress.Compressor}.
 *
 * <p>An array is cut into <em>chunks</em>. Each is centred, rotated so that its values are close to
 * Gaussian, and scaled. Its nearest lattice point is then entropy-coded under a Gaussian law.
 * docs/formats.md defines the file, and everything on the way back from it can never change.
 *
 * @since 0.3
 */
@NullMarked
package org.leechcodes.compress;

import org.jspecify.annotations.NullMarked;
