/** The leech command: options and printing. */
@NullMarked
package org.leechcodes.cli;

import org.jspecify.annotations.NullMarked;
