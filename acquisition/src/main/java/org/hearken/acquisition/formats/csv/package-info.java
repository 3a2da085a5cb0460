/** Reads recordings that are tables of text, OpenBCI's among them. */
@NullMarked
package org.hearken.acquisition.formats.csv;

import org.jspecify.annotations.NullMarked;
