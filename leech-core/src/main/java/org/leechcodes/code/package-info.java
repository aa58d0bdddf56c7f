/** Linear codes over prime fields: parity-check matrices, constructions and encoders. */
@NullMarked
package org.leechcodes.code;

import org.jspecify.annotations.NullMarked;
