/**
 * Distribution matchers: they turn a fixed number of uniform bits into a fixed number of symbols of
 * a wanted law, and back. Each is arithmetic coding run backwards, in integers, and so exact.
 */
@NullMarked
package org.leechcodes.matcher;

import org.jspecify.annotations.NullMarked;
