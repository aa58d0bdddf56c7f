/** What every package shares: the bad-input exception, the kernel in use and the memory budget. */
@NullMarked
package org.leechcodes;

import org.jspecify.annotations.NullMarked;
