/**
 * The Gaussian channel of the paper's section II, and the seeded <em>streams</em> of random numbers
 * that make each frame repeatable by itself.
 */
@NullMarked
package org.leechcodes.channel;

import org.jspecify.annotations.NullMarked;
