/** The program's entry point. */
@NullMarked
package org.hearken.app;

import org.jspecify.annotations.NullMarked;
