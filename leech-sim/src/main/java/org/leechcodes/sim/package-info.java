/**
 * Monte Carlo campaigns whose counts depend on the seed alone.
 *
 * <p>An <em>experiment</em> is a link with its design, and a <em>trial</em> the decoder, noise
 * scale, seed and shard. A <em>point</em> is one noise level. Workers claim frames by number and
 * finish them in any order; a <em>ledger</em> counts them in order, and stops at the very frame
 * that meets the rule.
 */
@NullMarked
package org.leechcodes.sim;

import org.jspecify.annotations.NullMarked;
