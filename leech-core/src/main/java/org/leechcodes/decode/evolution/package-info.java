/**
 * Monte Carlo density evolution. A <em>population</em> is the messages of one long code, shuffled
 * in each iteration so that they stand for an ensemble. Its <em>uncertainty</em> is the mean of 1 −
 * Σq² over the messages q, and a <em>level</em> is an uncertainty at which the noise is set to hold
 * it.
 */
@NullMarked
package org.leechcodes.decode.evolution;

import org.jspecify.annotations.NullMarked;
