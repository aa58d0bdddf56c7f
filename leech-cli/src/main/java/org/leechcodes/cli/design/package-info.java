/** The commands that show a design or a lattice, or apply one to rows of numbers. */
@NullMarked
package org.leechcodes.cli.design;

import org.jspecify.annotations.NullMarked;
