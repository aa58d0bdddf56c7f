/**
 * How the families draw their matrices. A seed must give the same matrix for ever, so every
 * constant and every random draw here is fixed.
 */
@NullMarked
package org.leechcodes.code.families;

import org.jspecify.annotations.NullMarked;
