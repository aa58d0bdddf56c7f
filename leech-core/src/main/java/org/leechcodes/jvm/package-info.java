/** What the JVM says about its options and its heap. */
@NullMarked
package org.leechcodes.jvm;

import org.jspecify.annotations.NullMarked;
