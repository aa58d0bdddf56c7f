/** The commands that turn bytes into recordings and back. */
@NullMarked
package org.leechcodes.cli.modem;

import org.jspecify.annotations.NullMarked;
