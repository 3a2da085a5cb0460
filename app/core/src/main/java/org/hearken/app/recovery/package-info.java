/** Brings back what a crash, a power cut or a lost server kept from being saved. */
@NullMarked
package org.hearken.app.recovery;

import org.jspecify.annotations.NullMarked;
