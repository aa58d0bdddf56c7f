/**
 * Exact searches in any integer lattice: LLL reduction, the Hermite normal form, and the
 * enumeration of Schnorr and Euchner for a nearest or a shortest vector.
 */
@NullMarked
package org.leechcodes.lattice.sphere;

import org.jspecify.annotations.NullMarked;
