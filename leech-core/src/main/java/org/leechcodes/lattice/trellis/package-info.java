/**
 * Trellis shaping (Forney, 1992). A lattice is a convolutional code over Z_M plus M·Zⁿ, and the
 * Viterbi algorithm finds its nearest point. A <em>step</em> is two coordinates, and a state's
 * <em>metric</em> is the least cost of a path to it. Messages name cosets by their syndromes.
 */
@NullMarked
package org.leechcodes.lattice.trellis;

import org.jspecify.annotations.NullMarked;
