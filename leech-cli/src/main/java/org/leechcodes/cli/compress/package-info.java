/** The commands that compress arrays and expand them. */
@NullMarked
package org.leechcodes.cli.compress;

import org.jspecify.annotations.NullMarked;
