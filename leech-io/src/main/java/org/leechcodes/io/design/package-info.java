/**
 * Designs as JSON. The format is stable; this code, which the project's modules share, is not part
 * of the stable API.
 */
@NullMarked
package org.leechcodes.io.design;

import org.jspecify.annotations.NullMarked;
