/** Named designs, and the parameters that make a constellation. */
@NullMarked
package org.leechcodes.design;

import org.jspecify.annotations.NullMarked;
