/** What every screen is built from: words, background work, messages, questions and controls. */
@NullMarked
package org.hearken.app.ui.common;

import org.jspecify.annotations.NullMarked;
