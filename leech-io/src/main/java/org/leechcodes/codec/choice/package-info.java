/** How named settings, and a preset for what they leave out, come to a design. */
@NullMarked
package org.leechcodes.codec.choice;

import org.jspecify.annotations.NullMarked;
