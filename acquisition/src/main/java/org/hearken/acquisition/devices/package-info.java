/** Every kind of amplifier, found by its address. */
@NullMarked
package org.hearken.acquisition.devices;

import org.jspecify.annotations.NullMarked;
