/** Cuts text, as people and programs write it, into rows of numbers. */
@NullMarked
package org.leechcodes.io.text;

import org.jspecify.annotations.NullMarked;
