/** What the drivers share: serial lines, the sound card, and a link's counts. */
@NullMarked
package org.hearken.acquisition.link;

import org.jspecify.annotations.NullMarked;
