/** The groups of options that commands share. Each turns its words into the library's values. */
@NullMarked
package org.leechcodes.cli.options;

import org.jspecify.annotations.NullMarked;
