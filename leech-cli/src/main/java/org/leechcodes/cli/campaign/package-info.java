/** The commands that measure error rates, and join, replay and plot them. */
@NullMarked
package org.leechcodes.cli.campaign;

import org.jspecify.annotations.NullMarked;
