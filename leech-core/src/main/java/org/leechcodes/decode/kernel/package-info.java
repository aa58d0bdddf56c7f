/**
 * The passes over a plan, and the arithmetic on messages that they call. A <em>pass</em> decides
 * what the lanes hold; a <em>kernel</em> multiplies, convolves and decides whole messages in all
 * lanes at once.
 */
@NullMarked
package org.leechcodes.decode.kernel;

import org.jspecify.annotations.NullMarked;
