/** The one way in which every module gets its words. */
@NullMarked
package org.hearken.stimulus.text;

import org.jspecify.annotations.NullMarked;
