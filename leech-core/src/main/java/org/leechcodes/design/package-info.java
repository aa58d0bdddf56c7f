/**
 * A <em>design</em> is the parameters of a constellation: a length, a field, a code and a shaping.
 * A <em>preset</em> is a named one, such as that of the paper's section VI.
 */
@NullMarked
package org.leechcodes.design;

import org.jspecify.annotations.NullMarked;
