/** The Gaussian channel, its limits, and seeded random streams. */
@NullMarked
package org.leechcodes.channel;

import org.jspecify.annotations.NullMarked;
