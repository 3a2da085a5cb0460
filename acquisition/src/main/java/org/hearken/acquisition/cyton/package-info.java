/** The OpenBCI Cyton on its USB dongle, beside an emulator of both. */
@NullMarked
package org.hearken.acquisition.cyton;

import org.jspecify.annotations.NullMarked;
