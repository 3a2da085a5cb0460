/** The tabs of Settings, and facts about this installation. */
@NullMarked
package org.hearken.app.ui.settings;

import org.jspecify.annotations.NullMarked;
