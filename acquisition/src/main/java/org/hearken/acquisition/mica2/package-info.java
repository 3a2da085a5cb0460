/** MICA2 motes behind a TinyOS 1.x base station (Farshchi et al. 2006), and their emulator. */
@NullMarked
package org.hearken.acquisition.mica2;

import org.jspecify.annotations.NullMarked;
