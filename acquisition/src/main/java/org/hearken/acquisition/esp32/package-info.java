/** An ESP32 that sends an Intan RHD2132's samples over UDP (Mukati 2017), and its emulator. */
@NullMarked
package org.hearken.acquisition.esp32;

import org.jspecify.annotations.NullMarked;
