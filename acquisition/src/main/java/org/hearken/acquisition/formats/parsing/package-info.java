/** What the readers share. Nothing outside them uses it. */
@NullMarked
package org.hearken.acquisition.formats.parsing;

import org.jspecify.annotations.NullMarked;
