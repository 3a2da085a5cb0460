/** The device interface: samples in and audio out. */
@NullMarked
package org.hearken.acquisition;

import org.jspecify.annotations.NullMarked;
