/** The CC3200 wireless unit: its driver, and an emulator that speaks the same bytes. */
@NullMarked
package org.hearken.acquisition.cc3200;

import org.jspecify.annotations.NullMarked;
