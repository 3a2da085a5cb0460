/** The list of protocols, and their editor. */
@NullMarked
package org.hearken.app.ui.protocols;

import org.jspecify.annotations.NullMarked;
