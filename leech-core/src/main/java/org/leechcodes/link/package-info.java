/**
 * Links: whole ways from random bits to decisions, which campaigns, result files, replay, plots and
 * Spark can all run.
 *
 * <p>A <em>link</em> joins schemes and a channel into one repeatable frame, and knows its own
 * <em>limit</em>. To add a channel, extend {@link org.leechcodes.link.ConstellationLink}. For
 * anything else, such as several users or a scheme that is no lattice, implement {@link
 * org.leechcodes.link.Link}.
 */
@NullMarked
package org.leechcodes.link;

import org.jspecify.annotations.NullMarked;
