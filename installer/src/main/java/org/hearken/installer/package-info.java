/** Packages the application with a Java runtime. None of this is shipped. */
@NullMarked
package org.hearken.installer;

import org.jspecify.annotations.NullMarked;
