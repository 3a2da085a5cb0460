/** Arithmetic on arrays and running means. */
@NullMarked
package org.hearken.analysis.maths;

import org.jspecify.annotations.NullMarked;
