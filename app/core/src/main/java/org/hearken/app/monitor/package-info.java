/** Watches, records and shares the samples of any amplifier. It plays nothing. */
@NullMarked
package org.hearken.app.monitor;

import org.jspecify.annotations.NullMarked;
